import { defineScript } from 'slotwise';
import { startCluster } from 'slotwise/testing';
import { expect, test } from 'vitest';
import {
  blockedClients,
  callsOf,
  failureOf,
  forFile,
  forTest,
  keepAppending,
  listen,
  open,
  openProxied,
  range,
} from './support.ts';

const steady = await forFile(startCluster({ replicas: 1 }));

/** Waits until the replica has everything, so that a failover loses nothing. */
const replicate = (redis, key) =>
  redis.withConnection(key, (connection) =>
    connection.qp([
      ['SET', `{${key}}sync`, 1],
      ['WAIT', 1, 20_000],
    ]),
  );

test.each(['kill', 'freeze'])(
  'after a primary meets a %s, only calls already written fail, and the rest go to its successor in order',
  async (fault) => {
    const cluster = await forTest(startCluster({ replicas: 1, nodeTimeout: 2000 }));
    const redis = await open(cluster);
    const primary = await cluster.ownerOf('log');
    const script = defineScript('return redis.call("LLEN", KEYS[1])');
    await redis.loadScript(script);
    const keys = range(300).map((n) => `{log}${n}`);
    await redis.mset(keys.map((key) => [key, 1]));
    await replicate(redis, 'log');
    const heard = await listen(redis, 'subscribe', 'log');
    const scan = redis.scanKeys({ count: 10, match: '{log}[0-9]*' });
    const scanned = new Set([(await scan.next()).value]);
    const { calls, stop } = keepAppending(redis, 'log');
    await expect.poll(() => calls.length).toBeGreaterThan(10);

    await primary[fault]();
    await expect
      .poll(() => redis.stats().nodes.find(({ name }) => name === primary.address).state)
      .toMatch(/down|silent/);
    const noticedAt = calls.length;
    const pending = Promise.all([
      redis.updateKey('{log}n', () => 1),
      redis.blpop('{log}none', 0.01),
      redis.get(keys[0]),
    ]);
    for await (const key of scan) scanned.add(key);
    const successor = await cluster.waitForPromotion(primary);
    const results = await stop();

    const failed = range(results.length).filter((n) => results[n] instanceof Error);
    expect(failed.filter((n) => n >= noticedAt || results[n].outcome !== 'unknown')).toEqual([]);
    const stored = (await successor.call('LRANGE', 'log', 0, -1)).map(Number);
    expect(stored).toEqual([...new Set(stored)].sort((a, b) => a - b));
    expect(stored.filter((n) => n >= noticedAt)).toEqual(range(results.length).slice(noticedAt));
    expect(await pending).toEqual([1, null, '1']);
    expect(scanned).toEqual(new Set(keys));
    expect(await redis.run(script, { keys: ['log'] })).toBe(stored.length);
    await expect.poll(() => heard.gaps.length).toBeGreaterThan(0);
    await expect
      .poll(() => redis.publish('log', 'back').then(() => heard.messages.length))
      .toBeGreaterThan(0);
  },
);

test('a planned failover fails no call, and blocked pops and notifications follow it', async () => {
  for (const node of steady.nodes) await node.call('CONFIG', 'SET', 'notify-keyspace-events', 'E$');
  const redis = await open(steady);
  const primary = await steady.ownerOf('log');
  const { messages, gaps } = await listen(redis, 'subscribe', '__keyevent@0__:set');
  const pop = redis.blpop('{log}jobs', 0);
  await expect.poll(() => blockedClients(primary)).toBe(1);
  const { stop } = keepAppending(redis, 'log');
  await steady.failover((await steady.replicasOf(primary))[0]);
  await redis.rpush('{log}jobs', 'job');
  const results = await stop();
  expect(results).toEqual(range(results.length).map((n) => n + 1));
  expect(await pop).toEqual({ key: '{log}jobs', value: 'job' });
  await expect.poll(() => gaps.length).toBeGreaterThan(0);
  await steady.settled();
  await redis.mset({ '{log}a': 1, '{log}b': 1 });
  await expect.poll(() => messages.map(({ message }) => message)).toEqual(['{log}a', '{log}b']);
});

test('readFrom sends only read-only commands to replicas', async () => {
  const redis = await open(steady, { readFrom: 'replica' });
  const primary = await steady.ownerOf('r');
  const [replica] = await steady.replicasOf(primary);
  const gets = () => Promise.all([primary, replica].map((node) => callsOf(node, 'get')));
  await redis.set('r', 'v');
  await replicate(redis, 'r');
  const [onPrimary, onReplica] = await gets();
  expect(
    await Promise.all([
      redis.get('r'),
      redis.get('r'),
      redis.with({ readFrom: 'primary' }).get('r'),
    ]),
  ).toEqual(['v', 'v', 'v']);
  expect(await redis.multi().get('r').exec()).toEqual(['v']);
  expect(await gets()).toEqual([onPrimary + 2, onReplica + 2]);
  expect(await redis.qa(['ROLE'], { role: 'replica' })).toMatchObject(
    Array(3).fill({ reply: { 0: 'slave' } }),
  );
  expect(redis.stats().redirects).toBe(0);
});

test('when a replica is down, reads go elsewhere as readFrom allows, and it is tried again later', async () => {
  const { redis, proxyOf } = await openProxied(steady, { readFrom: 'prefer-replica' });
  const [replica] = await steady.replicasOf(await steady.ownerOf('d'));
  const proxy = proxyOf(replica);
  await redis.get('d');
  proxy.refuse();
  proxy.cut();
  expect(await redis.get('d')).toBeNull();
  expect(await failureOf(redis.with({ readFrom: 'replica', timeout: 300 }).get('d'))).toMatchObject(
    { code: 'TIMEOUT' },
  );
  proxy.refuse(false);
  const before = await callsOf(replica, 'get');
  await expect
    .poll(() => redis.get('d').then(() => callsOf(replica, 'get')))
    .toBeGreaterThan(before);
});

test('nearest goes by measured round trip', async () => {
  const { redis, proxyOf } = await openProxied(steady, { readFrom: 'nearest' });
  const primary = await steady.ownerOf('near');
  const [replica] = await steady.replicasOf(primary);
  const isServedBy = async (node) => {
    const before = await callsOf(node, 'strlen');
    await Promise.all(range(10).map(() => redis.strlen('near')));
    return (await callsOf(node, 'strlen')) === before + 10;
  };
  for (const [near, far] of [
    [replica, primary],
    [primary, replica],
  ]) {
    proxyOf(near).delay(0);
    proxyOf(far).delay(200);
    await expect.poll(() => isServedBy(near)).toBe(true);
  }
});

test('a node that is busy for a second costs a subscriber no message', async () => {
  const redis = await open(steady);
  const home = await steady.ownerOf('news');
  const other = steady.nodes.find((node) => node !== home);
  const { messages, gaps } = await listen(redis, 'subscribe', 'news');
  const stall = redis.qk(['DEBUG', 'SLEEP', 0.9], 'news');
  await expect
    .poll(() => redis.stats().nodes.find(({ name }) => name === home.address).state)
    .toBe('silent');
  for (const n of range(20)) await other.call('PUBLISH', 'news', n);
  await stall;
  await expect.poll(() => messages.map(({ message }) => Number(message))).toEqual(range(20));
  expect(gaps).toEqual([]);
});

test('once the client has seen that a slot is moving, its reads stay off the replicas', async () => {
  const redis = await open(steady, { readFrom: 'replica' });
  await redis.set('{half}k', 1);
  const move = await steady.beginMove('{half}');
  await move.moveKeys(['{half}k']);
  await redis.incr('{half}k');
  for (const turn of range(20)) expect(await redis.get('{half}k'), `read ${turn}`).toBe('2');
  await move.finish();
});
