import { connectShards, createClient, type DebugOptions, type Logger } from 'slotwise';
import { startProxy } from 'slotwise/testing';
import { expect, test, vi } from 'vitest';
import { addressesOf, numbered, useServers } from './servers.ts';

const servers = useServers('a', 'b');
const spare = useServers('debug');

const open = (debug: Partial<DebugOptions> = {}, options = {}) =>
  connectShards({
    shards: addressesOf(servers),
    debug: { url: spare.debug.address, ...debug },
    ...options,
  });

function watchedLogger() {
  const logger = { debug() {}, info() {}, warn: vi.fn(), error() {} } satisfies Logger;
  return { logger, warn: logger.warn };
}

const countsOf = (hot: { key: unknown; count: number }[]) =>
  Object.fromEntries(hot.map(({ key, count }) => [key, count]));

test("a key's record is a hash of counts by shard and the latest time, and it expires", async () => {
  const before = Date.now();
  await using ring = await connectShards({
    shards: addressesOf(servers),
    debug: spare.debug.address,
  });
  await Promise.all([ring.set('k', '1'), ring.get('k'), ring.get(Buffer.from('k'))]);
  await expect
    .poll(() => spare.debug.call('HGETALL', 'slotwise:debug:k'))
    .toEqual([`shard:${ring.nodeFor('k').name}`, '3', 'last', expect.any(String)]);
  const last = Number(await spare.debug.call('HGET', 'slotwise:debug:k', 'last'));
  expect(last).toBeGreaterThanOrEqual(before);
  expect(last).toBeLessThanOrEqual(Date.now());
  expect(await spare.debug.call('PTTL', 'slotwise:debug:k')).toBeGreaterThan(3_000_000);
});

test('batches, split commands, transactions and leases are all counted', async () => {
  await using ring = await open();
  const split = numbered(8, 'split');
  await ring.mget(split);
  await ring.qmn([['GET', 'qmn']]);
  await ring.qp([['GET', 'qp']]);
  await ring.pipeline().get('pipeline').exec();
  await ring.multi().incr('multi').incr('multi').exec();
  await ring.withConnection('lease', (connection) => connection.get('lease'));
  await ring.with({ namespace: 'view:' }).get('k');
  expect(countsOf(await ring.hotKeys(100))).toEqual({
    ...Object.fromEntries(split.map((key) => [key, 1])),
    ...{ qmn: 1, qp: 1, pipeline: 1, multi: 2, lease: 1, 'view:k': 1 },
  });
});

test('hotKeys ranks the keys of all processes, within its prefix and namespace', async () => {
  const binary = Buffer.from([255, 0]);
  const options = [{ prefix: '[*]' }, { namespace: 'app:' }] as const;
  await using ring = await open(...options);
  await ring.mget([...numbered(1500), 'hot', 'hot', binary, binary]);
  for (const [debug, shared] of [options, [{}, options[1]], [options[0], {}]]) {
    await using other = await open(debug, shared);
    await other.get('hot');
  }
  const lastAccess = expect.any(Date);
  expect(await ring.hotKeys(2)).toEqual([
    { key: 'hot', count: 3, shards: { [ring.nodeFor('hot').name]: 3 }, lastAccess },
    { key: binary, count: 2, shards: { [ring.nodeFor(binary).name]: 2 }, lastAccess },
  ]);
});

test('under random() the counts show where the reads went', async () => {
  await using ring = await open({}, { algorithm: 'random' });
  await expect.poll(() => ring.stats().nodes.map(({ state }) => state)).toEqual(['up', 'up']);
  await Promise.all(numbered(200).map(() => ring.get('k')));
  expect(await ring.hotKeys()).toMatchObject([
    { count: 200, shards: { a: expect.any(Number), b: expect.any(Number) } },
  ]);
});

test('the recorder is switched on, paused, resumed and moved at run time', async () => {
  await using ring = await connectShards({ shards: addressesOf(servers) });
  await expect(ring.hotKeys()).rejects.toThrow('There is no debug server');
  expect(() => ring.setDebug(true)).toThrow('There is no debug server');
  ring.setDebug({ url: spare.debug.address, enabled: false });
  await ring.get('waiting');
  ring.setDebug(true);
  await ring.get('on');
  ring.setDebug(false);
  await ring.get('paused');
  expect(countsOf(await ring.hotKeys())).toEqual({ on: 1 });
  ring.setDebug(`redis://${spare.debug.address}/1`);
  await ring.get('moved');
  expect(countsOf(await ring.hotKeys())).toEqual({ moved: 1 });
  await ring.close();
  await expect(ring.hotKeys()).rejects.toMatchObject({ code: 'CLOSED' });
});

test('keys beyond maxKeys are dropped and logged, while known ones still count', async () => {
  const { logger, warn } = watchedLogger();
  await using ring = await open({ maxKeys: 10 }, { logger });
  await ring.qmn([...numbered(100), 'key:0'].map((key) => ['GET', key]));
  const hot = await ring.hotKeys(100);
  expect(hot).toHaveLength(10);
  expect(hot[0]).toMatchObject({ key: 'key:0', count: 2 });
  expect(warn).toHaveBeenCalledWith({ accesses: 90 }, expect.stringContaining('dropped'));
});

test('a debug server that is down or frozen fails no command, and no close', async () => {
  await using proxy = await startProxy(spare.debug);
  proxy.refuse(true);
  await using ring = await open({ url: proxy.address, flushInterval: 1 });
  expect(await ring.incr('n')).toBe(1);
  await expect(ring.hotKeys()).rejects.toMatchObject({ code: 'CONNECT_FAILED' });
  proxy.refuse(false);
  expect(await ring.incr('n')).toBe(2);
  await expect.poll(() => spare.debug.call('DBSIZE')).toBe(1);
  proxy.pause();
  expect(await ring.incr('n')).toBe(3);
  await ring.close();
  proxy.resume();
  await expect.poll(() => proxy.connections).toBe(0);
});

test('a write that the debug server refuses is logged, and later ones go on', async () => {
  const { logger, warn } = watchedLogger();
  await spare.debug.call('SET', 'slotwise:debug:taken', 'text');
  await using ring = await open({ flushInterval: 1 }, { logger });
  expect(await ring.get('taken')).toBeNull();
  await expect.poll(() => JSON.stringify(warn.mock.calls)).toContain('WRONGTYPE');
  await ring.get('free');
  expect(countsOf(await ring.hotKeys())).toEqual({ free: 1 });
});

test('bad debug options and limits are refused by name', async () => {
  const create = (debug: unknown) => () =>
    createClient({ mode: 'shards', shards: addressesOf(servers), debug: debug as never });
  expect(create(true)).toThrow('"debug" must be an address');
  expect(create({ url: spare.debug.address, ttl: 0 })).toThrow('"debug.ttl"');
  expect(create({ url: spare.debug.address, username: 'u' })).toThrow('needs a "password"');
  await using ring = await open();
  await expect(ring.hotKeys(0)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
});
