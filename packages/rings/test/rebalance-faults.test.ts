import { rebalance } from 'slotwise';
import { startProxy, waitFor } from 'slotwise/testing';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { fill, openRing, readSamples, writeSamples } from './rings.ts';
import { useServers } from './servers.ts';

const servers = useServers('old', 'new');

const limit = (name: 'old' | 'new', bytes: number) =>
  servers[name].call('CONFIG', 'SET', 'maxmemory', bytes);
afterEach(() => Promise.all([limit('old', 0), limit('new', 0)]));

/** Two rings of one shard each, so that every key moves, with a fault proxy before each shard. */
async function stage() {
  const [source, target] = [await startProxy(servers.old), await startProxy(servers.new)];
  onTestFinished(async () => void (await Promise.all([source.stop(), target.stop()])));
  const from = await openRing({ old: source.address });
  const to = await openRing({ new: target.address });
  return { source, target, from, to };
}

test.each([
  ['source', 'WATCH'],
  ['source', 'DUMP'],
  ['target', 'RESTORE'],
  ['source', 'UNLINK'],
] as const)('a link to the %s that drops at %s loses nothing', async (side, command) => {
  const { from, to, ...proxies } = await stage();
  const keys = await fill(from, 250);
  await writeSamples(from);
  const expected = await readSamples(from);
  proxies[side].cutAfter(command);
  await expect(rebalance(from, to)).rejects.toMatchObject({
    code: 'CONNECTION_LOST',
    message: expect.stringContaining('from "old" to "new"'),
  });
  expect((await rebalance(from, to)).conflicts).toEqual([]);
  expect(await to.mget(keys)).toEqual(keys);
  expect(await readSamples(to)).toEqual(expected);
  expect(await from.dbsize()).toBe(0);
});

test('copies of every type that an earlier run left behind are recognised', async () => {
  const { from, to } = await stage();
  await writeSamples(from);
  await from.q(['XGROUP', 'CREATE', 'stream', 'readers', '0']);
  await from.q(['XREADGROUP', 'GROUP', 'readers', 'ada', 'STREAMS', 'stream', '>']);
  await servers.old.call('ACL', 'SETUSER', 'default', '-unlink');
  const stopped = await rebalance(from, to).catch((error) => error);
  await servers.old.call('ACL', 'SETUSER', 'default', '+unlink');
  expect(stopped.message).toContain('NOPERM');
  expect([await from.dbsize(), await to.dbsize()]).toEqual([7, 7]);
  expect(await rebalance(from, to)).toMatchObject({ moved: 7, conflicts: [] });
});

test('a run that is aborted again and again loses nothing and leaves no connection', async () => {
  const { from, to, source, target } = await stage();
  const keys = await fill(from, 1500);
  let aborts = 0;
  for (let turns = 0; ; turns += 1 + turns) {
    const controller = new AbortController();
    const abortAfter = (left: number): unknown =>
      left === 0 ? controller.abort() : setTimeout(abortAfter, 0, left - 1);
    abortAfter(turns);
    const error = await rebalance(from, to, { signal: controller.signal }).then(
      () => undefined,
      (error) => error,
    );
    if (!error) break;
    expect(error.code).toBe('ABORTED');
    aborts++;
  }
  expect(aborts).toBeGreaterThan(0);
  expect(await to.mget(keys)).toEqual(keys);
  expect(await from.dbsize()).toBe(0);
  await expect.poll(() => [source.connections, target.connections]).toEqual([1, 1]);
});

test('a shard that is down stops the run before any key moves', async () => {
  const { from, target } = await stage();
  await fill(from, 50);
  target.refuse(true);
  const to = await openRing({ up: servers.new.address, down: target.address });
  await expect(rebalance(from, to)).rejects.toMatchObject({
    code: 'CONNECT_FAILED',
    message: expect.stringContaining('Shard "down"'),
  });
  expect(await from.dbsize()).toBe(50);
});

test('a full target stops the run with its reason, and a full source does not', async () => {
  const { from, to } = await stage();
  const keys = await fill(from, 50);
  await from.expire('key:1', 500);
  await limit('new', 1);
  await expect(rebalance(from, to)).rejects.toMatchObject({ code: 'OOM' });
  expect(await from.mget(keys)).toEqual(keys);
  await Promise.all([limit('new', 0), limit('old', 1)]);
  expect((await rebalance(from, to)).moved).toBe(50);
  expect(await to.mget(keys)).toEqual(keys);
});

describe('a key that changes on the old shard after it was read', () => {
  /** Runs a rebalance whose first RESTORE waits until `change` is done. */
  async function rebalanceAround(change: () => Promise<unknown>) {
    const { from, to, target } = await stage();
    await fill(from, 20);
    await servers.new.call('CLIENT', 'PAUSE', 60_000, 'WRITE');
    const report = rebalance(from, to);
    await waitFor(() => target.sent.includes('RESTORE'));
    await change();
    await servers.new.call('CLIENT', 'UNPAUSE');
    return { report: await report, from, to };
  }

  test('arrives with its new value and TTL', async () => {
    const { report, from, to } = await rebalanceAround(() =>
      servers.old.call('SET', 'key:3', 'newer', 'EX', 500),
    );
    expect(report).toMatchObject({ moved: 20, conflicts: [] });
    expect(await to.get('key:3')).toBe('newer');
    expect(await to.ttl('key:3')).toBeGreaterThan(400);
    expect(await from.dbsize()).toBe(0);
  });

  test('is noticed on a full server too', async () => {
    const { report, to } = await rebalanceAround(async () => {
      await servers.old.call('SET', 'key:3', 'newer');
      await servers.old.call('EXPIRE', 'key:4', 500);
      await limit('old', 1);
    });
    expect(report).toMatchObject({ moved: 20, conflicts: [] });
    expect(await to.get('key:3')).toBe('newer');
    expect(await to.ttl('key:4')).toBeGreaterThan(400);
  });

  test('never overwrites what was written to the new shard meanwhile', async () => {
    const { from, to, source, target } = await stage();
    await from.set('k', 'first');
    await servers.new.call('CLIENT', 'PAUSE', 60_000, 'WRITE');
    const report = rebalance(from, to);
    await waitFor(() => target.sent.includes('RESTORE'));
    await servers.old.call('SET', 'k', 'from the old ring');
    source.pause();
    await servers.new.call('CLIENT', 'UNPAUSE');
    await waitFor(() => servers.new.call('EXISTS', 'k'));
    await to.set('k', 'from the new ring');
    source.resume();
    expect((await report).conflicts).toMatchObject([{ key: 'k', reason: 'different' }]);
    expect([await from.get('k'), await to.get('k')]).toEqual([
      'from the old ring',
      'from the new ring',
    ]);
  });

  test('is reported if it was deleted', async () => {
    const { report } = await rebalanceAround(() => servers.old.call('DEL', 'key:3'));
    expect(report).toMatchObject({ moved: 19, conflicts: [{ key: 'key:3', reason: 'changing' }] });
  });
});
