import { connect, type Client } from 'slotwise';
import { startServer, type TestServer } from 'slotwise/testing';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import type { AppClient } from '../src/drivers/apps/driver.ts';
import { appDriverOf } from '../src/drivers/apps/slotwise.ts';
import { seed } from '../src/harness/servers.ts';
import { draws, groupCommands, users } from '../src/support/app-data.ts';
import { flatOut } from '../src/worker/load.ts';
import { APP_LOAD, APPS, type AppName } from '../src/workloads/apps.ts';

let server: TestServer;
let client: Client;

beforeAll(async () => {
  server = await startServer();
  client = await connect(server.url);
});

beforeEach(async () => {
  await server.call('FLUSHALL');
  await seed(client);
  await seed(client, groupCommands());
});

afterAll(async () => {
  await client.close();
  await server.stop();
});

const onOneServer: AppClient = {
  cluster: async () => appDriverOf(client),
  single: async () => (keys) => client.mget(keys),
};

async function prepare(name: AppName) {
  const operation = await APPS[name].prepare(onOneServer, [server]);
  return () => flatOut(operation, { seconds: 0.01, thorough: false }, APP_LOAD);
}

test.each([
  ['job-transaction', ['DEL', '{q}count']],
  ['job-script', ['DEL', '{q}count']],
  ['rate-limit', ['SET', draws(users(), 1)[0]!, -5]],
  ['session-write', ['HDEL', 'session:3', 'user']],
  ['stream-group', ['XADD', 'stream:3', '*', 'body', 'other']],
  ['mget-connections', ['APPEND', 'key:3', '!']],
] as const)('one wrong value on the server fails a run of %s', async (name, damage) => {
  const run = await prepare(name);
  expect((await run()).rate).toBeGreaterThan(0);
  await server.call(...damage);
  await expect(run()).rejects.toThrow('Wrong reply');
});

test('the consumer group leaves nothing unread or pending', async () => {
  const run = await prepare('stream-group');
  await run();
  expect(await client.xreadgroup('workers', 'late', { 'stream:0': '>' })).toBeNull();
  expect(await server.call('XPENDING', 'stream:0', 'workers', '-', '+', 1)).toEqual([]);
});

test('users are drawn in the same order each time, and some callers meet on one', () => {
  const inFlight = draws(users(), APP_LOAD.callers);
  expect(draws(users(), APP_LOAD.callers)).toEqual(inFlight);
  expect(new Set(inFlight).size).toBeLessThan(APP_LOAD.callers);
  expect(new Set(inFlight).size).toBeGreaterThan(APP_LOAD.callers * 0.8);
});
