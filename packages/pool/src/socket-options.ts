import { invalidOption } from '@slotwise/core-protocol';
import type { Location } from './location.ts';
import { rule } from './option-rules.ts';

/** node-redis keeps these in `socket`. Node's TCP options have no such names, and would ignore them. */
export interface ForeignSocketOptions {
  tls?: boolean;
  host?: string;
  port?: number;
  connectTimeout?: number;
}

const OF_TLS =
  /^(ca|cert|key|pfx|passphrase|rejectUnauthorized|servername|checkServerIdentity|secureContext)$/;
const MISPLACED = new Map([
  ['ssl', 'tls'],
  ['secure', 'tls'],
  ['db', 'database'],
  ...['url', 'username', 'password', 'database'].map((name) => [name, name] as const),
]);

export function checkSocket(socket: unknown, option: string): void {
  rule.object(socket, option);
  for (const [name, value] of Object.entries(socket as object)) {
    if (!value) continue;
    if (name === 'tls') rule.boolean(value, `${option}.tls`);
    if (name === 'connectTimeout') rule.duration(value, `${option}.connectTimeout`);
    const right = name === 'TLS' ? 'tls' : MISPLACED.get(name);
    if (right)
      throw invalidOption(
        `Option "${option}.${name}" is no TCP option. Use "${right}" beside "socket".`,
      );
  }
}

/** Refuses what would leave a connection less safe than its options suggest. */
export function checkPlainText(socket: object): void {
  if ((socket as ForeignSocketOptions).tls === false) return;
  const asksForTls = ([name, value]: [string, unknown]) =>
    (name === 'tls' || OF_TLS.test(name)) && Boolean(value);
  const [name] = Object.entries(socket).find(asksForTls) ?? [];
  if (name)
    throw invalidOption(
      `Option "socket.${name}" is for TLS, which is off. Set "tls", or use rediss://.`,
    );
}

export function checkSameServer({ host, port }: ForeignSocketOptions, location: Location): void {
  const dialled: Partial<ForeignSocketOptions> = 'host' in location ? location : {};
  if (
    (host ?? dialled.host) === dialled.host &&
    Number(port ?? dialled.port ?? 0) === (dialled.port ?? 0)
  )
    return;
  throw invalidOption(
    'Options "socket.host" and "socket.port" name another server than the address does. Use "url", or "host" and "port".',
  );
}
