import { startServers, type TestServer } from 'slotwise/testing';
import { afterAll, beforeAll, beforeEach } from 'vitest';

/** Servers for one test file, which are emptied before each test. */
export function useServers<Name extends string>(...names: Name[]): Record<Name, TestServer> {
  const servers = {} as Record<Name, TestServer>;
  const each = (act: (server: TestServer) => Promise<unknown>) =>
    Promise.all(Object.values<TestServer>(servers).map(act));
  beforeAll(async () => {
    (await startServers(names.length)).forEach((server, at) => (servers[names[at]!] = server));
  });
  beforeEach(async () => void (await each((server) => server.call('FLUSHALL'))));
  afterAll(() => each((server) => server.stop()));
  return servers;
}

export function addressesOf(servers: Record<string, { address: string }>): Record<string, string> {
  return Object.fromEntries(Object.entries(servers).map(([name, { address }]) => [name, address]));
}

export const numbered = (length: number, prefix = 'key:') =>
  Array.from({ length }, (_, n) => `${prefix}${n}`);
