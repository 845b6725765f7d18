import { AsyncResource } from 'node:async_hooks';
import { invalidOption, kindOf } from '@slotwise/core-protocol';
import { decoded, readConnectionSettings, readQuery, type Settings } from './address-settings.ts';
import {
  checkedHostPort,
  readHostPort,
  type HostPort,
  type Location,
  type Refuse,
} from './location.ts';
import { rule } from './option-rules.ts';

/** `host:port`, a `redis://` or `rediss://` URL, a Unix socket, a connection string, or an object. */
export type Address = string | { host: string; port?: number | undefined };

export type AddressMapper = (announced: HostPort) => HostPort;

export interface ParsedAddress extends Settings {
  location: Location;
}

/** What a `redis+sentinel://` URL says. Its login and database are the data nodes'. */
interface SentinelAddress extends Settings {
  sentinels: HostPort[];
  name: string;
}

const DEFAULT_PORT = 6379;
const DEFAULT_TLS_PORT_OF_AZURE = 6380;
export const SENTINEL_PORT = 26379;

const URL_FORM = /^([a-z+-]+):\/\/([^/?#]*)([^?#]*)(?:\?([^#]*))?(#.*)?$/is;
const SERVER_SCHEME = /^(?:redis|valkey)(s?)$/i;
const SENTINEL_SCHEME = /^(?:redis|valkey)(s?)[+-]sentinel$/i;
const SOCKET_SCHEME = /^(unix|(redis|valkey)\+(unix|socket))$/i;

const refuserOf =
  (option: string): Refuse =>
  (problem) =>
    invalidOption(`Option "${option}" ${problem}.`);

/** An env file or a secret file may leave a line break or its quotes around a value. */
const bare = (text: string) =>
  text
    .trim()
    .replace(/^(["'`])(.*)\1$/s, '$2')
    .trim();

export function parseAddress(address: unknown, option: string, port = DEFAULT_PORT): ParsedAddress {
  const refuse = refuserOf(option);
  if (address instanceof URL) return parseAddress(address.href, option, port);
  if (
    typeof address === 'object' &&
    address !== null &&
    'host' in address &&
    !('href' in address)
  ) {
    const { host, port: given = port, ...rest } = address as { host: unknown; port?: unknown };
    const [extra] = Object.keys(rest);
    if (extra) throw refuse(`has an unknown field "${extra}"; an address has host and port`);
    return {
      location: checkedHostPort(typeof host === 'string' ? bare(host) : host, given, refuse),
    };
  }
  if (typeof address !== 'string') throw refuse(`must be an address; got ${kindOf(address)}`);
  const parsed = parseText(bare(address), port, refuse);
  if ('path' in parsed.location && /password=/i.test(parsed.location.path))
    throw refuse("has a password in its socket's path. Put a ? before the settings");
  if ((parsed.sentinelUsername ?? parsed.sentinelPassword) === undefined) return parsed;
  throw refuse("has a sentinel's login, which only a redis+sentinel:// URL takes");
}

function parseText(text: string, port: number, refuse: Refuse): ParsedAddress {
  if (/^\.{0,2}\//.test(text)) {
    const [, path = text, query = ''] = /^(.*?)\?(\w+=.*)$/s.exec(text) ?? [];
    return { location: { path }, ...readQuery(query, refuse) };
  }
  if (!URL_FORM.test(text)) {
    if (!/,[^,]*=/.test(text)) return { location: readHostPort(text, port, refuse) };
    const [server = '', ...parts] = text.split(',');
    if (!parts[0]!.includes('=') && parts[0]!.trim()) readHostPort(text, port, refuse);
    const settings = readConnectionSettings(parts, refuse);
    return {
      location: readHostPort(
        server.trim(),
        settings.tls ? DEFAULT_TLS_PORT_OF_AZURE : port,
        refuse,
      ),
      ...settings,
    };
  }
  const { scheme, hosts, path, settings } = splitUrl(text, refuse);
  if (SOCKET_SCHEME.test(scheme)) {
    if (hosts === '' && path.length > 1) return { location: { path }, ...settings };
    throw refuse('has no absolute path of a Unix socket. Write unix:///run/redis.sock');
  }
  if (SENTINEL_SCHEME.test(scheme))
    throw refuse('is a Sentinel URL. Give it to connect() or createClient() as the only address');
  const tls = SERVER_SCHEME.exec(scheme)?.[1];
  if (tls === undefined)
    throw refuse('must start with redis://, rediss://, redis+sentinel:// or unix://');
  return { location: readHostPort(hosts, port, refuse), ...completed(settings, tls, path, refuse) };
}

/** Nothing, for any other address. */
export function parseSentinelUrl(address: unknown, option: string): SentinelAddress | undefined {
  const text = typeof address === 'string' ? bare(address) : '';
  const tls = SENTINEL_SCHEME.exec(URL_FORM.exec(text)?.[1] ?? '')?.[1];
  if (tls === undefined) return undefined;
  const refuse = refuserOf(option);
  const { hosts, path, settings } = splitUrl(text, refuse);
  const [, name, rest = ''] = /^\/([^/]+)(.*)$/s.exec(path) ?? [];
  if (name === undefined)
    throw refuse("lacks the primary's name. Write redis+sentinel://host:26379,other:26379/name");
  const sentinels = hosts
    .split(',')
    .map((host) => readHostPort(host.trim(), SENTINEL_PORT, refuse));
  return { sentinels, name: decoded(name, refuse), ...completed(settings, tls, rest, refuse) };
}

function splitUrl(text: string, refuse: Refuse) {
  const [, scheme = '', authority = '', path = '', query = '', fragment] = URL_FORM.exec(text)!;
  const isSocket = SOCKET_SCHEME.test(scheme) && /(^|@)$/.test(authority);
  if (fragment !== undefined || (!isSocket && `${path}${query}`.includes('@'))) {
    throw refuse(
      'is ambiguous: a / ? # or @ in credentials must be encoded with encodeURIComponent',
    );
  }
  const at = authority.lastIndexOf('@');
  const [username = '', ...rest] = authority.slice(0, Math.max(at, 0)).split(':');
  const password = decoded(rest.join(':'), refuse);
  const login = {
    username: decoded(username, refuse) || undefined,
    // `user:@host` names a user whose password is empty.
    password: password || (username && rest.length > 0 ? '' : undefined),
  };
  const asked = readQuery(query, refuse);
  const settings: Settings = {
    ...asked,
    username: asked.username || login.username,
    password: asked.password || (login.password ?? asked.password),
  };
  return { scheme, hosts: authority.slice(at + 1), path, settings };
}

/** Adds what a URL's scheme and the end of its path say. */
function completed(settings: Settings, tls: string, path: string, refuse: Refuse): Settings {
  if (!/^(\/\d{0,9})?$/.test(path))
    throw refuse('may have only a database number after its host. Pass the rest as options');
  const database = path.length > 1 ? Number(path.slice(1)) : settings.database;
  if (database !== (settings.database ?? database)) throw refuse('names two different databases');
  return { ...settings, tls: tls ? true : settings.tls, database };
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
