import type { Refuse } from './location.ts';

/** The options that an address can carry. */
export interface Settings {
  tls?: true | undefined;
  username?: string | undefined;
  password?: string | undefined;
  database?: number | undefined;
  protocol?: 2 | 3;
  family?: 0 | 4 | 6;
  clientName?: string;
  connectTimeout?: number;
  sentinelUsername?: string;
  sentinelPassword?: string;
}

/** Reads a setting's value. Nothing, if it is no such value. */
type Reader = [expected: string, read: (text: string) => Settings | undefined];

const text = (name: keyof Settings): Reader => ['text', (value) => ({ [name]: value })];
const number = (name: keyof Settings, expected: string, form: RegExp): Reader => [
  expected,
  (value) => {
    const digits = form.exec(value)?.[1];
    return digits === undefined ? undefined : { [name]: Number(digits) };
  },
];
const IGNORED: Reader = ['anything', () => ({})];

/** By lower-case name, without `_`. Several clients' spellings are in use. */
const READERS: [names: string, reader: Reader][] = [
  ['db database defaultdatabase', number('database', 'a whole number', /^(\d{1,9})$/)],
  ['protocol', number('protocol', '2 or 3', /^(?:resp)?([23])$/i)],
  ['family', number('family', '0, 4 or 6', /^(?:ipv)?([046])$/i)],
  ['connecttimeout', number('connectTimeout', 'milliseconds', /^([1-9]\d{0,8})$/)],
  ['username user', text('username')],
  ['password', text('password')],
  ['sentinelusername', text('sentinelUsername')],
  ['sentinelpassword', text('sentinelPassword')],
  [
    'clientname connectionname name',
    [
      'printable ASCII without spaces',
      (value) => (/^[!-~]+$/.test(value) ? { clientName: value } : undefined),
    ],
  ],
  [
    'tls ssl',
    [
      'true or false',
      (value) =>
        /^(true|1)$/i.test(value) ? { tls: true } : /^(false|0)$/i.test(value) ? {} : undefined,
    ],
  ],
  [
    'sslcertreqs',
    [
      '"required". To trust another certificate, use the "tls" option',
      (value) => (/^(cert_)?required$/i.test(value) ? {} : undefined),
    ],
  ],
];

/** Azure's strings are written for .NET's client. The ignored ones tune only that client. */
const OF_CONNECTION_STRINGS: typeof READERS = [
  ['abortconnect allowadmin connectretry keepalive synctimeout asynctimeout sslprotocols', IGNORED],
];

function read(
  pairs: string[][],
  readers: typeof READERS,
  describe: (at: number) => string,
  refuse: Refuse,
): Settings {
  const settings: Settings = {};
  for (const [at, [name = '', value]] of pairs.entries()) {
    const wanted = name.trim().toLowerCase().replaceAll('_', '');
    const [, reader] = readers.find(([names]) => names.split(' ').includes(wanted)) ?? [];
    if (!reader || value === undefined) {
      throw refuse(
        `has ${describe(at)}, which is not known. It takes db, username, password, tls, protocol, family, clientName and connectTimeout. Pass the rest as options`,
      );
    }
    const found = reader[1](value);
    if (!found) throw refuse(`has a "${name}" that is not ${reader[0]}`);
    Object.assign(settings, found);
  }
  return settings;
}

function atFirstEquals(pair: string): string[] {
  const at = pair.indexOf('=');
  return at < 0 ? [pair] : [pair.slice(0, at), pair.slice(at + 1)];
}

export function decoded(part: string, refuse: Refuse): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw refuse('has a stray % in its credentials. Encode them with encodeURIComponent');
  }
}

/** A `+` stays a plus, since passwords have more of those than of spaces. */
export function readQuery(query: string, refuse: Refuse): Settings {
  const pairs = query
    .split('&')
    .filter(Boolean)
    .map((pair) => atFirstEquals(pair).map((part) => decoded(part, refuse)));
  // What follows a password may be the rest of it.
  const mayBeSecret = (at: number) => pairs.slice(0, at).some(([name]) => /password/i.test(name!));
  const describe = (at: number) =>
    mayBeSecret(at) || !/^\w{1,30}$/.test(pairs[at]![0]!)
      ? `a query parameter, number ${at + 1}`
      : `the query parameter "${pairs[at]![0]}"`;
  return read(pairs, READERS, describe, refuse);
}

export function readConnectionSettings(parts: string[], refuse: Refuse): Settings {
  const pairs = parts.filter((part) => part.trim()).map((part) => atFirstEquals(part.trim()));
  return read(
    pairs,
    [...READERS, ...OF_CONNECTION_STRINGS],
    (at) => `a setting in its connection string, number ${at + 1}`,
    refuse,
  );
}
