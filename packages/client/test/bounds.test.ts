import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { connect } from 'slotwise';
import { startServer } from 'slotwise/testing';
import { beforeEach, expect, test } from 'vitest';
import {
  blockedClients,
  blockLoop,
  failureOf,
  forFile,
  forTest,
  proxied,
  range,
} from './support.ts';

const server = await forFile(startServer());
beforeEach(() => server.call('FLUSHALL'));

test.each([
  ['one key', () => 'n', {}],
  ['a full pool', (n) => `n${n}`, { max: 1 }],
])(
  'when more updates wait for %s than can run in time, the rest give up without costing connections',
  async (_, keyOf, pool) => {
    const { proxy, redis } = await proxied(server, { timeout: 1500, pool });
    proxy.delay(10);
    const calls = [];
    // Each wave arrives as an update commits, so the line never empties, and deadlines are spread.
    for (let wave = 0; wave < 60; wave++) {
      const commits = proxy.sent.split('KEEPTTL').length;
      for (const n of range(10))
        calls.push(
          redis.updateKey(keyOf(wave * 10 + n), (old) => Number(old) + 1).catch((error) => error),
        );
      await expect
        .poll(() => proxy.sent.split('KEEPTTL').length, { interval: 2 })
        .toBeGreaterThan(commits);
    }
    const errors = (await Promise.all(calls)).filter((result) => result instanceof Error);
    expect(errors.length).toBeGreaterThan(100);
    // A stall of this process can still catch an attempt halfway.
    expect(errors.filter(({ code }) => !/CONFLICT|POOL_EXHAUSTED/.test(code)).length).toBeLessThan(
      10,
    );
    expect(proxy.accepted).toBeLessThan(12);
  },
);

test('one slow attempt does not make the updates behind it give up', async () => {
  const redis = await forTest(connect({ url: server.address, timeout: 4000 }));
  const calls = range(20).map((n) =>
    redis.updateKey('n', (old) => (n === 0 && blockLoop(2200), Number(old) + 1)),
  );
  expect((await Promise.all(calls)).at(-1)).toBe(20);
});

test('a timeout signal fires inside a view with another signal, though garbage is collected', async () => {
  setFlagsFromString('--expose-gc');
  const redis = await forTest(connect(server.address));
  const outer = redis.with({ signal: new AbortController().signal });
  const pop = failureOf(outer.with({ signal: AbortSignal.timeout(1000) }).blpop('jobs', 0));
  await expect.poll(() => blockedClients(server)).toBe(1);
  runInNewContext('gc')();
  expect(await pop).toMatchObject({ code: 'ABORTED' });
});

test('calls, updates and subscriptions share one listener on their signal, and remove it', async () => {
  const { signal } = new AbortController();
  const redis = (await forTest(connect(server.address))).with({ signal });
  const nested = redis.with({ signal: new AbortController().signal });
  const work = range(20).flatMap((n) => [nested.get('k'), redis.updateKey(`k${n}`, () => 1)]);
  const subscribing = range(20).map(() => redis.subscribe('news', () => {}));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await Promise.all(work);
  for (const subscription of await Promise.all(subscribing)) await subscription.unsubscribe();
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});

test('unsubscribe resolves at its deadline, though the server never confirms', async () => {
  const { proxy, redis } = await proxied(server);
  const subscription = await redis.with({ timeout: 500 }).subscribe('news');
  await redis.subscribe('keeps the link');
  const dials = proxy.accepted;
  proxy.pause();
  await subscription.unsubscribe();
  expect(proxy.accepted).toBe(dials);
  expect(redis.stats().subscriptions).toBe(1);
  proxy.resume();
});

test('pool.min is restored after the server has closed the idle connections', async () => {
  const { proxy, redis } = await proxied(server, { pool: { min: 3 } });
  await expect.poll(() => proxy.connections).toBe(4);
  proxy.cut();
  await expect.poll(() => [proxy.accepted, proxy.connections]).toEqual([8, 4]);
  expect(redis.stats().nodes[0].idle).toBe(3);
});
