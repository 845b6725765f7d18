import { connect, type Client } from 'slotwise';
import { startServer, type TestServer } from 'slotwise/testing';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { driverOf } from '../src/drivers/slotwise.ts';
import { seed } from '../src/harness/servers.ts';
import { json, small } from '../src/support/data.ts';
import { atFixedRate, flatOut } from '../src/worker/load.ts';
import { gets } from '../src/workloads/operation.ts';
import { WORKLOADS } from '../src/workloads/race.ts';

let server: TestServer;
let client: Client;

beforeAll(async () => {
  server = await startServer();
  client = await connect(server.url);
});

beforeEach(async () => {
  await server.call('FLUSHALL');
  await seed(client);
});

afterAll(async () => {
  await client.close();
  await server.stop();
});

const warmUp = { seconds: 0.01, thorough: true };

test.each([
  ['get-50', ['COPY', 'key:1', 'key:7999', 'REPLACE']],
  ['pipeline', ['DEL', 'key:4321']],
  ['mget', ['APPEND', 'key:4321', '!']],
  ['hgetall', ['HSET', 'hash:7', 'field25', 'other']],
  ['lrange', ['LSET', 'list:7', 500, 'other']],
] as const)('one wrong value on the server fails a run of %s', async (name, damage) => {
  const workload = WORKLOADS[name];
  const operation = await workload.prepare(driverOf(client), []);
  expect((await flatOut(operation, warmUp, workload)).rate).toBeGreaterThan(0);
  await server.call(...damage);
  await expect(flatOut(operation, warmUp, workload)).rejects.toThrow('Wrong reply');
});

test('a wrong reply fails a run at a fixed rate', async () => {
  await server.call('SET', 'key:3', 'other');
  const run = atFixedRate(gets(driverOf(client), small()), warmUp, 1000);
  await expect(run).rejects.toThrow("Wrong reply: 'other'");
});

test('the JSON values are valid, not ASCII, and 1 KiB each', () => {
  for (const value of json().values) {
    expect(Buffer.byteLength(value)).toBe(1024);
    expect(JSON.parse(value).text).toContain('🌍');
  }
});
