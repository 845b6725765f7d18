import { AsyncResource } from 'node:async_hooks';
import { isIPv6 } from 'node:net';
import { invalidOption, kindOf } from '@slotwise/core-protocol';
import { rule } from './option-rules.ts';

export type HostPort = {
  host: string;
  port: number;
};

/** `host:port`, `[::1]:port`, a `redis://` or `rediss://` URL, a Unix socket path, or an object. */
export type Address = string | { host: string; port?: number };

export type AddressMapper = (announced: HostPort) => HostPort;

export type Location = HostPort | { path: string };

/** An address, with the options that a URL can carry. */
export interface ParsedAddress {
  location: Location;
  tls?: true;
  username?: string;
  password?: string;
  database?: number;
}

const DEFAULT_PORT = 6379;
const SCHEMES = new Map([
  ['redis', false],
  ['rediss', true],
  ['valkey', false],
  ['valkeys', true],
]);

/** Errors never quote the address: what looks like a host may be half a password. */
export function parseAddress(address: unknown, option: string, port = DEFAULT_PORT): ParsedAddress {
  const refuse = (problem: string) => invalidOption(`Option "${option}" ${problem}.`);

  function checked(host: unknown, number: unknown = port): HostPort {
    if (typeof host !== 'string' || !(/^[\p{L}\p{N}_.-]+$/u.test(host) || isIPv6(host))) {
      throw refuse('has no valid host. Write host:port, [::1]:port or redis://user:password@host');
    }
    const value = typeof number === 'string' && /^\d+$/.test(number) ? Number(number) : number;
    if (typeof value !== 'number' || !Number.isInteger(value) || value < 1 || value > 65535) {
      throw refuse('has a port that is not a whole number from 1 to 65535');
    }
    return { host, port: value };
  }

  function hostAndPort(text: string): HostPort {
    const bracketed = /^\[([^\]]*)\](?::(.*))?$/.exec(text);
    if (bracketed) return checked(bracketed[1], bracketed[2]);
    const colon = text.lastIndexOf(':');
    return colon < 0 ? checked(text) : checked(text.slice(0, colon), text.slice(colon + 1));
  }

  function decoded(part: string): string | undefined {
    try {
      return decodeURIComponent(part) || undefined;
    } catch {
      throw refuse('has a stray % in its credentials. Encode them with encodeURIComponent');
    }
  }

  if (typeof address === 'object' && address !== null && 'host' in address) {
    const { host, port: number, ...rest } = address as { host: unknown; port?: unknown };
    const [extra] = Object.keys(rest);
    if (extra) throw refuse(`has an unknown field "${extra}"; an address has host and port`);
    return { location: checked(host, number) };
  }
  if (typeof address !== 'string') throw refuse(`must be an address; got ${kindOf(address)}`);
  if (/^\.{0,2}\//.test(address)) return { location: { path: address } };
  if (address.startsWith('unix:///')) return { location: { path: address.slice(7) } };

  const url = /^([a-z]+):\/\/([^/?#]*)(.*)$/is.exec(address);
  if (!url) return { location: hostAndPort(address) };
  const [, scheme = '', authority = '', rest = ''] = url;
  const tls = SCHEMES.get(scheme.toLowerCase());
  if (tls === undefined) throw refuse('must start with redis:// or rediss://');
  if (rest.includes('@')) {
    throw refuse('is ambiguous: a / ? or # in credentials must be encoded with encodeURIComponent');
  }
  if (!/^(\/\d{0,9})?$/.test(rest)) {
    throw refuse('may have only a database number after its host. Pass the rest as options');
  }
  const at = authority.lastIndexOf('@');
  const [username = '', ...password] = authority.slice(0, Math.max(at, 0)).split(':');
  return {
    location: hostAndPort(authority.slice(at + 1)),
    tls: tls || undefined,
    username: decoded(username),
    password: decoded(password.join(':')),
    database: rest.length > 1 ? Number(rest.slice(1)) : undefined,
  };
}

export const addressList = rule.satisfying(
  'an array of one or more addresses',
  (value) => Array.isArray(value) && value.length > 0,
);

/** The mapper, run in the async context of whoever makes the client. */
export const ownMapper = (map: AddressMapper | undefined) => map && AsyncResource.bind(map);

/** Where to dial an address that a server announced. */
export function mappedLocation(announced: HostPort, map: AddressMapper | undefined): Location {
  return map
    ? parseAddress(map({ ...announced }), 'mapAddress()', announced.port).location
    : announced;
}

export function formatLocation(location: Location): string {
  if ('path' in location) return location.path;
  const { host, port } = location;
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}
