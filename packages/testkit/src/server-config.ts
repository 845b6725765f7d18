import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Certificates } from './certificates.ts';
import type { ServerOptions } from './options.ts';
import { HOST } from './ports.ts';

/** What a topology adds to a plain server. */
export interface Role {
  readonly directives?: readonly string[];
  readonly sentinel?: boolean;
  /** Whether it also listens on a cluster bus port. */
  readonly hasBus?: boolean;
}

export interface ServerPlan {
  readonly options: ServerOptions;
  readonly role: Role;
  readonly directory: string;
  readonly port: number;
  readonly certificates: Certificates | undefined;
}

/** Needed from Redis 7.0 on, and a fatal error before it. */
export const ENABLE_DEBUG = 'enable-debug-command yes';

const DATA_SERVER = [
  'save ""',
  // Sync at once, and leave no snapshot behind for a restart to load.
  'repl-diskless-sync no',
  'repl-diskless-sync-delay 0',
  'rdb-del-sync-files yes',
  // CLUSTER SLOTS hides a replica until something, if only a ping, has been replicated.
  'repl-ping-replica-period 1',
];

export const configPath = (directory: string) => join(directory, 'server.conf');
export const socketPath = (directory: string) => join(directory, 'server.sock');

/** Makes any text one argument of a config directive. */
export function quote(text: string): string {
  const escape = (byte: number) => `\\x${byte.toString(16).padStart(2, '0')}`;
  return `"${text.replace(/[^\w /.-]/gu, (c) => Array.from(Buffer.from(c), escape).join(''))}"`;
}

export async function writeConfig(plan: ServerPlan, enableDebug: boolean): Promise<void> {
  const { options, role, directory, port, certificates } = plan;
  const lines = [`bind ${HOST}`, `dir ${quote(directory)}`];
  if (enableDebug) lines.push(ENABLE_DEBUG);
  if (!role.sentinel) lines.push(...DATA_SERVER);
  lines.push(...(certificates ? await tlsDirectives(plan, certificates) : [`port ${port}`]));
  if (options.password !== undefined) {
    lines.push(`requirepass ${quote(options.password)}`);
    if (!role.sentinel) lines.push(`masterauth ${quote(options.password)}`);
  }
  if (options.unixSocket) lines.push(`unixsocket ${quote(socketPath(directory))}`);
  for (const module of options.modules ?? []) lines.push(`loadmodule ${quote(module)}`);
  lines.push(...(role.directives ?? []));
  for (const [name, value] of Object.entries(options.config ?? {})) {
    lines.push(`${name} ${value === '' ? '""' : value}`);
  }
  await writeFile(configPath(directory), `${lines.join('\n')}\n`);
}

async function tlsDirectives(plan: ServerPlan, { ca, server }: Certificates): Promise<string[]> {
  const files = {
    'tls-ca-cert-file': ca,
    'tls-cert-file': server.cert,
    'tls-key-file': server.key,
  };
  const lines = [
    'port 0',
    `tls-port ${plan.port}`,
    `tls-auth-clients ${plan.options.tls === 'mutual' ? 'yes' : 'no'}`,
    'tls-replication yes',
    'tls-cluster yes',
  ];
  for (const [directive, pem] of Object.entries(files)) {
    const path = join(plan.directory, `${directive}.pem`);
    await writeFile(path, pem);
    lines.push(`${directive} ${quote(path)}`);
  }
  return lines;
}
