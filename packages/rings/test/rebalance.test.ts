import { randomBytes } from 'node:crypto';
import { connect, rebalance, type RebalanceProgress } from 'slotwise';
import { startProxy, startServer } from 'slotwise/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fill, openRing, readSamples, SAMPLES, writeSamples } from './rings.ts';
import { addressesOf, numbered, useServers } from './servers.ts';

const servers = useServers('a', 'b', 'c');
const ringOf = (names: string, options = {}) =>
  openRing(addressesOf(Object.fromEntries([...names].map((n) => [n, servers[n as 'a']]))), options);

test.each([
  ['adding a shard', () => ringOf('ab'), () => ringOf('abc')],
  ['removing a shard', () => ringOf('abc'), () => ringOf('ac')],
  ['changing algorithm', () => ringOf('abc', { algorithm: 'twemproxy' }), () => ringOf('abc')],
  [
    'reweighting',
    () => ringOf('ab'),
    () => openRing({ a: servers.a.address, b: { url: servers.b.address, weight: 3 } }),
  ],
])('%s moves just the keys whose owner changed, as the dry run says', async (_, before, after) => {
  const [from, to] = [await before(), await after()];
  const keys = await fill(from, 3000);
  const moving = keys.filter((key) => from.nodeFor(key).name !== to.nodeFor(key).name);

  const plan = await rebalance(from, to, { dryRun: true });
  expect(await from.mget(keys)).toEqual(keys);
  const progress: RebalanceProgress[] = [];
  const report = await rebalance(from, to, { onProgress: (now) => progress.push(now) });

  const counts = { scanned: 3000, total: 3000, moved: moving.length, conflictCount: 0, strays: 0 };
  expect(report).toMatchObject({ ...counts, conflicts: [] });
  expect(plan).toEqual(report);
  for (const move of report.moves) {
    const isOnRoute = (key: string) =>
      from.nodeFor(key).name === move.from && to.nodeFor(key).name === move.to;
    expect(move.keys).toBe(moving.filter(isOnRoute).length);
  }
  expect(progress[0]!.scanned).toBeLessThan(3000);
  expect(progress.at(-1)).toEqual(counts);
  expect(await to.mget(keys)).toEqual(keys);
  expect(await (await ringOf('abc')).dbsize()).toBe(3000);
  expect((await rebalance(from, to)).moved).toBe(0);
});

test('types, TTLs, consumer groups, binary keys and big values arrive intact', async () => {
  const limits = { maxQueuedCommands: 10, maxQueuedBytes: 1000 };
  const [from, to] = [await ringOf('a'), await ringOf('b')];
  await writeSamples(from);
  await from.q(['XGROUP', 'CREATE', 'stream', 'readers', '0']);
  await from.q(['XREADGROUP', 'GROUP', 'readers', 'ada', 'COUNT', 1, 'STREAMS', 'stream', '>']);
  await from.pexpire('hash', 500_000);
  const [binaryKey, big] = [Buffer.from([0, 255, 13, 10, 128]), randomBytes(12_000_000)];
  await from.set(binaryKey, big);
  await from.set('', 'empty name');
  const expected = await readSamples(from);

  await rebalance(await ringOf('a', limits), await ringOf('b', limits));

  expect(await readSamples(to)).toEqual(expected);
  expect((await to.with({ binary: true }).get(binaryKey))!.equals(big)).toBe(true);
  expect(await to.get('')).toBe('empty name');
  expect(await to.q(['XPENDING', 'stream', 'readers'])).toEqual([1, '1-1', '1-1', [['ada', '1']]]);
  expect(await to.pttl('hash')).toSatisfy((ttl: number) => ttl > 400_000 && ttl <= 500_000);
  expect(await to.pttl('list')).toBe(-1);
  expect(await from.dbsize()).toBe(0);
});

test('only a few megabytes of values are held at a time', async () => {
  await using proxy = await startProxy(servers.a);
  const from = await openRing({ a: proxy.address });
  for (const key of numbered(12)) await servers.a.call('SETRANGE', key, 1_500_000, 'x');
  expect((await rebalance(from, await ringOf('b'))).moved).toBe(12);
  const dumpsPerBatch = proxy.sent.split('UNLINK').map((part) => part.split('DUMP').length - 1);
  expect(Math.max(...dumpsPerBatch)).toSatisfy((most: number) => most >= 1 && most <= 2);
});

test("a namespace confines the move, and a client's plugins never see it", async () => {
  const before = vi.fn();
  const options = { namespace: 'app[1]:', plugins: [{ name: 'spy', before }] };
  const [from, to] = [await ringOf('a', options), await ringOf('abc', options)];
  const keys = await fill(from, 200);
  await fill(await ringOf('a', { namespace: 'app1:' }), 200);
  before.mockClear();
  expect(await rebalance(from, to)).toMatchObject({ scanned: 200, strays: 0 });
  expect(before).not.toHaveBeenCalled();
  expect(await to.mget(keys)).toEqual(keys);
  expect(await servers.a.call('KEYS', 'app1:*')).toHaveLength(200);
});

test('keys move between databases, logins, protocols and TLS', async () => {
  await using secure = await startServer({ password: 'secret', tls: true });
  const from = await openRing({ a: { url: servers.a.address, database: 1, protocol: 2 } });
  const to = await openRing({
    a: { url: servers.a.address, database: 2 },
    s: { url: secure.url, tls: secure.tls, database: 5 },
  });
  const keys = await fill(from, 200);
  expect((await rebalance(from, to)).moved).toBe(200);
  expect(await to.mget(keys)).toEqual(keys);
  expect(await from.dbsize()).toBe(0);
});

test('a key that neither ring puts where it lies is left alone', async () => {
  const [from, to] = [await ringOf('ab'), await ringOf('c')];
  const stray = numbered(50).find((key) => from.nodeFor(key).name === 'b')!;
  await servers.a.call('SET', stray, 'stale');
  expect(await rebalance(from, to)).toMatchObject({ moved: 0, strays: 1 });
  expect(await servers.a.call('GET', stray)).toBe('stale');
});

describe('when the new owner has the key', () => {
  test('a different value keeps both copies, and is reported', async () => {
    const [from, to] = [await ringOf('a'), await ringOf('b')];
    for (const ring of [from, to]) await writeSamples(ring);
    await to.qmn([
      ['APPEND', 'string', '!'],
      ['LSET', 'list', 1100, 'other'],
      ['SET', 'intset', 'another type'],
      ['SREM', 'set', 'key:7'],
      ['SADD', 'set', 'other'],
      ['HSET', 'hash', 'key:2000', 'other'],
      ['ZINCRBY', 'zset', 0.01, 'key:1100'],
      ['XGROUP', 'CREATE', 'stream', 'readers', '0'],
    ]);
    const names = Object.keys(SAMPLES).sort();
    const dumps = () => Promise.all(['string', 'list', 'intset'].map((key) => to.dump(key)));
    const [ours, theirs] = [await readSamples(from), await dumps()];
    for (const dryRun of [true, false]) {
      const onConflict = vi.fn();
      const { moved, conflicts } = await rebalance(from, to, { dryRun, onConflict });
      expect(moved).toBe(0);
      expect(conflicts.map(({ key }) => key).sort()).toEqual(names);
      expect(conflicts).toContainEqual({ key: 'set', from: 'a', to: 'b', reason: 'different' });
      expect(onConflict.mock.calls.flat()).toEqual(conflicts);
    }
    expect([await readSamples(from), await dumps()]).toEqual([ours, theirs]);
  });

  test('an equal value in another encoding is no conflict, and the later expiry stays', async () => {
    const config = {
      rdbcompression: 'no',
      'list-max-ziplist-size': '3',
      'set-max-intset-entries': '0',
      'zset-max-ziplist-entries': '5000',
    };
    await using other = await startServer({ config });
    const [from, to] = [
      await ringOf('a'),
      await openRing({ other: { url: other.address, protocol: 2 } }),
    ];
    for (const ring of [from, to]) await writeSamples(ring);
    await Promise.all([
      from.expire('hash', 900),
      to.expire('hash', 100),
      to.expire('set', 100),
      from.expire('list', 100),
    ]);
    expect(await rebalance(from, to)).toMatchObject({ moved: 7, conflicts: [] });
    expect(await to.ttl('hash')).toBeGreaterThan(800);
    expect([await to.ttl('set'), await to.ttl('list')]).toEqual([-1, -1]);
  });

  test('the list of conflicts is bounded, and their count is not', async () => {
    const [from, to] = [await ringOf('a'), await ringOf('b')];
    await to.mset((await fill(from, 1050)).map((key) => [key, 'other'] as const));
    const { conflictCount, conflicts } = await rebalance(from, to, { dryRun: true });
    expect([conflictCount, conflicts.length]).toEqual([1050, 1000]);
  });
});

describe('one store under two names or addresses', () => {
  test.each([
    ['both say who they are', '+info', '+info'],
    ['the old login may not ask', '-info', '+info'],
    ['the new login may not ask', '+info', '-info'],
    ['neither may ask', '-info', '-info'],
  ])('keeps its keys when %s', async (_, oldRule, newRule) => {
    await using proxy = await startProxy(servers.a);
    for (const [user, rule] of Object.entries({ old: oldRule, new: newRule })) {
      await servers.a.call('ACL', 'SETUSER', user, 'on', '>pw', '~*', '+@all', '-memory', rule);
    }
    const from = await openRing({ a: `redis://old:pw@${servers.a.address}` });
    const alias = `redis://new:pw@${proxy.address}`;
    const to = await openRing({ x: alias, y: alias, b: servers.b.address });
    const keys = await fill(from, 200);
    const { moves } = await rebalance(from, to);
    expect(moves).toEqual([{ from: 'a', to: 'b', keys: await servers.b.call('DBSIZE') }]);
    expect(await to.mget(keys)).toEqual(keys);
    expect(await (await ringOf('ab')).dbsize()).toBe(200);
  });

  test('a replica is refused, since deleting from its primary would empty it too', async () => {
    await using replica = await startServer({ config: { 'replica-read-only': 'no' } });
    await replica.call('REPLICAOF', servers.a.host, servers.a.port);
    const from = await ringOf('a');
    await fill(from, 10);
    await expect(rebalance(from, await openRing({ r: replica.address }))).rejects.toThrow(
      /Shard "r".*replica/,
    );
    expect(await from.dbsize()).toBe(10);
  });
});

test('what cannot be rebalanced is refused', async () => {
  const ring = await ringOf('ab');
  const plain = await connect(servers.a.address);
  onTestFinished(() => plain.close());
  let turn = 0;
  const takingTurns = () => () => 'ab'[turn++ % 2];
  for (const [other, message] of [
    [await ringOf('ab', { algorithm: 'random' }), /random\(\)/],
    [await ringOf('ab', { algorithm: takingTurns }), /no fixed shard/],
    [plain, /connectShards/],
    [ring.with({ namespace: 'x:' }), /same namespace/],
  ] as const) {
    const refusal = { code: 'INVALID_ARGUMENT', message: expect.stringMatching(message) };
    await expect(rebalance(ring, other)).rejects.toMatchObject(refusal);
    await expect(rebalance(other, ring)).rejects.toMatchObject(refusal);
  }
  await expect(rebalance(ring, ring, { dryrun: true } as never)).rejects.toThrow('"dryrun"');
});
