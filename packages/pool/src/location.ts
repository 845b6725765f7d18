import { isIPv6 } from 'node:net';

export type HostPort = {
  host: string;
  port: number;
};

export type Location = HostPort | { path: string };

/** Makes the error for a problem with an address. It never quotes one: a host may be half a password. */
export type Refuse = (problem: string) => Error;

export function checkedHostPort(host: unknown, port: unknown, refuse: Refuse): HostPort {
  if (typeof host !== 'string' || !(/^[\p{L}\p{N}_.-]+$/u.test(host) || isIPv6(host))) {
    throw refuse('has no valid host. Write host:port, [::1]:port or redis://user:password@host');
  }
  const value = typeof port === 'string' && /^\s*\d+\s*$/.test(port) ? Number(port) : port;
  if (typeof value !== 'number' || !Number.isInteger(value) || value < 1 || value > 65535) {
    throw refuse('has a port that is not a whole number from 1 to 65535');
  }
  return { host, port: value };
}

export function readHostPort(text: string, defaultPort: number, refuse: Refuse): HostPort {
  if (text.includes(','))
    throw refuse(
      'lists several servers. Give them to connectCluster() or connectSentinel() in an array',
    );
  if (/\s/.test(text)) throw refuse('has a space or a line break inside it');
  const bracketed = /^\[([^\]]*)\](?::(.*))?$/.exec(text);
  if (bracketed) return checkedHostPort(bracketed[1], bracketed[2] ?? defaultPort, refuse);
  const colon = text.lastIndexOf(':');
  if (colon < 0) return checkedHostPort(text, defaultPort, refuse);
  return checkedHostPort(text.slice(0, colon), text.slice(colon + 1), refuse);
}

export function formatLocation(location: Location): string {
  if ('path' in location) return location.path;
  const { host, port } = location;
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}
