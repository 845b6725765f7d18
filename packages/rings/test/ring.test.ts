import { inspect } from 'node:util';
import {
  connectShards,
  createClient,
  defineScript,
  ketama,
  random,
  type Client,
  type Key,
} from 'slotwise';
import { startProxy, startServer } from 'slotwise/testing';
import { describe, expect, test } from 'vitest';
import { addressesOf, numbered, useServers } from './servers.ts';

const servers = useServers('a', 'b', 'c');
const keys = numbered(60);
const open = (options = {}) => connectShards({ shards: addressesOf(servers), ...options });
const keysOn = (ring: Client, name: string) =>
  keys.filter((key) => ring.nodeFor(key).name === name);
const stateOf = (ring: Client, name: string) =>
  ring.stats().nodes.find((node) => node.name === name)!.state;

test('each key is stored on the shard that the algorithm names, and nowhere else', async () => {
  await using ring = await open();
  await ring.mset(keys.map((key) => [key, key] as const));
  const place = ketama()(['a', 'b', 'c'].map((name) => ({ name, weight: 1 })));
  for (const [name, server] of Object.entries(servers)) {
    const stored = (await server.call('KEYS', '*')) as string[];
    expect(stored.sort()).toEqual(keys.filter((key) => place(key) === name).sort());
  }
  expect(await ring.mget(keys)).toEqual(keys);
  expect(await ring.qmn(keys.map((key) => ['GET', key]))).toEqual(keys);
  expect(await ring.dbsize()).toBe(keys.length);
  const scanned = [];
  for await (const key of ring.scanKeys()) scanned.push(key);
  expect(scanned.sort()).toEqual(keys.toSorted());
  expect(await ring.del(keys)).toBe(keys.length);
});

test('keys on two shards are refused before anything is sent, and tagged ones go together', async () => {
  await using ring = await open();
  const [x, y] = [keysOn(ring, 'a')[0]!, keysOn(ring, 'b')[0]!];
  for (const call of [
    ring.q(['MSETNX', x, 1, y, 1]),
    ring.multi().set(x, '1').set(y, '1').exec(),
    ring.watch([x, y], (_, write) => void write.set(x, '1')),
    ring.run(defineScript('return redis.call("SET", KEYS[1], 1)'), { keys: [x, y] }),
  ].map((call) => call.catch((error) => error))) {
    expect(await call).toMatchObject({ code: 'CROSSSLOT', outcome: 'not-executed' });
  }
  expect(await ring.dbsize()).toBe(0);
  expect(await ring.multi().incr(`{u}${x}`).incr(`{u}${y}`).exec()).toEqual([1, 1]);
});

test('a script is preloaded on every shard', async () => {
  await using ring = await open();
  const sha = await ring.loadScript(defineScript('return 41'));
  for (const server of Object.values(servers)) {
    expect(await server.call('SCRIPT', 'EXISTS', sha)).toEqual([1]);
  }
});

test('each shard has its own database, login, TLS and pool, over the shared options', async () => {
  await using secure = await startServer({ password: 'own-secret', tls: true });
  await using shared = await startServer({ password: 'shared-secret' });
  await using ring = await connectShards({
    credentials: () => ({ password: 'shared-secret' }),
    pool: { min: 1 },
    shards: {
      own: { url: secure.url, tls: secure.tls, database: 2, weight: 3, pool: { min: 2 } },
      shared: { host: shared.host, port: shared.port },
    },
  });
  await ring.mset(keys.map((key) => [key, '1'] as const));
  expect((await secure.info('keyspace')).db2).toContain(`keys=${keysOn(ring, 'own').length},`);
  await expect.poll(() => ring.stats().nodes.map(({ idle }) => idle)).toEqual([2, 1]);
  expect(ring.shards()).toEqual([
    {
      name: 'own',
      address: secure.address,
      database: 2,
      weight: 3,
      share: expect.closeTo(0.75, 1),
    },
    {
      name: 'shared',
      address: shared.address,
      database: 0,
      weight: 1,
      share: expect.closeTo(0.25, 1),
    },
  ]);
  expect(inspect(ring, { depth: 20 }) + JSON.stringify(ring)).not.toContain('secret');
});

describe('a shard that is down', () => {
  test('fails only its own keys, which go to no other shard, until it is back', async () => {
    await using proxy = await startProxy(servers.c);
    proxy.refuse(true);
    await using ring = await open({ shards: addressesOf({ ...servers, c: proxy }) });
    const [live, dead] = [keysOn(ring, 'a')[0]!, keysOn(ring, 'c')[0]!];
    expect(await ring.set(live, '1')).toBe('OK');
    await expect(ring.with({ timeout: 100 }).set(dead, '1')).rejects.toMatchObject({
      outcome: 'not-executed',
      node: 'c',
    });
    proxy.refuse(false);
    await expect.poll(() => stateOf(ring, 'c')).toBe('up');
    expect(await ring.dbsize()).toBe(1);
    expect(await ring.set(dead, '1')).toBe('OK');
  });

  test('stops the start only if all are, with each cause', async () => {
    const shards = {
      a: `redis://nobody:x@${servers.a.address}`,
      b: `redis://${servers.b.address}/99`,
    };
    await expect(connectShards({ shards })).rejects.toMatchObject({
      code: 'CONNECT_FAILED',
      message: expect.stringMatching(/WRONGPASS[^]*out of range/),
    });
  });
});

describe('random()', () => {
  const label = () =>
    Promise.all(Object.entries(servers).map(([name, s]) => s.call('MSET', 'x', name, 'y', name)));
  const sample = async (ring: Client) =>
    new Set(await Promise.all(numbered(300).map(() => ring.get('x'))));

  test('sends a multi-key command whole to one shard', async () => {
    await label();
    await using ring = await open({ algorithm: random() });
    const pairs = await Promise.all(keys.map(() => ring.mget(['x', 'y'])));
    expect(pairs.filter(([x, y]) => x !== y)).toEqual([]);
  });

  test.each(['pause', 'refuse'] as const)(
    'reads from the live shards through a %s',
    async (fault) => {
      await label();
      await using proxy = await startProxy(servers.a);
      const shards = addressesOf({ ...servers, a: proxy });
      await using ring = await open({ shards, algorithm: 'random', timeout: 30_000 });
      await expect.poll(() => sample(ring)).toEqual(new Set('abc'));
      if (fault === 'pause') proxy.pause();
      else {
        proxy.refuse(true);
        proxy.cut();
      }
      // Those already written to a frozen shard wait for it.
      const during = sample(ring);
      await expect.poll(() => stateOf(ring, 'a')).not.toBe('up');
      if (fault === 'refuse') expect(await during).toEqual(new Set('bc'));
      expect(await sample(ring)).toEqual(new Set('bc'));
      proxy.resume();
      proxy.refuse(false);
      await during;
      await expect.poll(() => sample(ring)).toEqual(new Set('abc'));
    },
  );
});

describe('an algorithm of your own', () => {
  test('gets the shards sorted by name, and text for every key that is UTF-8', async () => {
    const seen: unknown[] = [];
    await using ring = await connectShards({
      shards: { b: { url: servers.b.address, weight: 2 }, a: servers.a.address },
      algorithm: (shards) => {
        seen.push(shards.map(({ name, weight }) => name + weight).join());
        return (key: Key) => (seen.push(key), 'b');
      },
    });
    for (const key of [Buffer.from('é'), '\ud800', new Uint8Array([255])]) await ring.set(key, '1');
    expect(seen).toEqual(['a1,b2', 'é', '\ufffd', Buffer.from([255])]);
    expect(await servers.b.call('DBSIZE')).toBe(3);
    expect(ring.shards().map(({ share }) => share)).toEqual([1, 0]);
  });

  test.each([
    [() => 'd', 'returned "d", which is no shard\'s name. The shards are: a, b, c.'],
    [() => undefined, 'returned undefined'],
    [() => JSON.parse('{'), 'The algorithm threw: '],
  ])('fails the call, and no other, when it goes wrong: %s', async (fault, message) => {
    await using ring = await open({
      algorithm: () => (key: Key) => (key === 'bad' ? fault() : 'a'),
    });
    const expected = { code: 'INVALID_OPTION', message: expect.stringContaining(message) };
    await expect(ring.get('bad')).rejects.toMatchObject(expected);
    await expect(ring.mget(['good', 'bad'])).rejects.toMatchObject(expected);
    await expect(ring.subscribe('bad')).rejects.toMatchObject(expected);
    expect(await ring.set('good', '1')).toBe('OK');
  });
});

test.each([
  [{ shards: undefined }, /"shards" must be an object/],
  [{ shards: {} }, /one or more shards/],
  [{ shards: ['127.0.0.1:1'] }, /got an array/],
  [{ shards: { a: undefined } }, /"shards.a" must be an address/],
  [{ shards: { a: { weight: 2 } } }, /"shards.a.url" must be an address/],
  [{ shard: { wieght: 2 } }, /Unknown option "shards.a.wieght"/],
  [{ shard: { weight: 0 } }, /"shards.a.weight" must be a number above 0/],
  [{ shard: { weight: 0.0001 } }, /0.001 or more/],
  [{ shard: { weight: 100_000 } }, /1 to 2000000 points/],
  [{ shard: { weight: 1.5 }, algorithm: 'twemproxy' }, /whole number/],
  [{ shard: { weight: 1.01 }, algorithm: 'smartEredis' }, /whole number/],
  [{ algorithm: 'modula' }, /"algorithm" must be one of "ketama"/],
  [{ algorithm: ketama }, /needs a call: ketama\(\)/],
  [{ algorithm: () => 'a' }, /must return a function/],
  [{ algorithm: { name: 'ketama', hash: 'md5' } }, /Unknown option "hash"/],
  [{ algorithm: { name: 'twemproxy', hashTag: '{' } }, /"algorithm.hashTag"/],
])('bad options are refused by name: %j', ({ shard, ...options }: { shard?: object }, message) => {
  const shards = { a: { url: servers.a.address, ...shard } };
  expect(() => createClient({ mode: 'shards', shards, ...options })).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringMatching(message) }),
  );
});
