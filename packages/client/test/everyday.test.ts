import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { connect, createClient, hasCode, rebalance } from 'slotwise';
import { instrument } from 'slotwise/otel';
import { search } from 'slotwise/search';
import { startServer } from 'slotwise/testing';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { blockedClients, failureOf, forFile, forTest, proxied } from './support.ts';

const server = await forFile(startServer());
const redis = await forFile(connect(server.address));
beforeEach(() => server.call('FLUSHALL'));

test('an empty list gives the empty answer, in a batch too', async () => {
  const calls = [redis.mget([]), redis.del([]), redis.xack('k', 'g', []), redis.hmget('k', [])];
  expect(await Promise.all(calls)).toEqual([[], 0, 0, []]);
  expect(await redis.multi().del([]).incr('n').mget([]).exec()).toEqual([0, 1, []]);
  expect((await failureOf(redis.rpush('k', []))).code).toBe('INVALID_ARGUMENT');
});

test('what only looks like an empty list, or like a list, is refused', async () => {
  const calls = [
    redis.hset('h', redis.scanHash('from')),
    redis.hset('h', new Date()),
    redis.del(Object('abc')),
  ];
  for (const error of await Promise.all(calls.map(failureOf)))
    expect(error.code).toBe('INVALID_ARGUMENT');
  expect([await redis.hset('h', {}), await redis.hset('h', Object.create(null))]).toEqual([0, 0]);
});

test('a list may be any iterable, and zadd takes what zrange returns', async () => {
  expect(await redis.sadd('set', new Set(['a', 'b']))).toBe(2);
  expect(await redis.exists(new Map([['set', 1]]).keys())).toBe(1);
  const scored = [
    { member: 'a', score: 1 },
    { member: 'b', score: Infinity },
  ];
  await redis.zadd('from', scored);
  await redis.zadd('to', await redis.zrange('from', 0, -1, { withScores: true }));
  expect(await redis.zrange('to', 0, -1, { withScores: true })).toEqual(scored);
});

test('a batch may start with raw commands', async () => {
  const commands = [
    ['SET', 'n', 1],
    ['INCR', 'n'],
  ];
  expect(await redis.pipeline(commands).exec()).toEqual(['OK', 2]);
  expect(await redis.multi(commands).get('n').exec()).toEqual(['OK', 2, '2']);
});

test('updateKey sets, keeps or removes an expiry', async () => {
  const ttlAfter = (expiry) => redis.updateKey('k', () => 'v', expiry).then(() => redis.ttl('k'));
  expect(await ttlAfter({ ex: 1000 })).toBeGreaterThan(900);
  expect(await ttlAfter()).toBeGreaterThan(900);
  expect(await ttlAfter({ keepTtl: false })).toBe(-1);
  expect((await failureOf(ttlAfter({ ex: 1, px: 1 }))).message).toContain('only one');
});

test('info can be had as an object', async () => {
  expect(await redis.info('server', { asObject: true })).toMatchObject({
    tcp_port: String(server.port),
  });
});

test('once hears the next event only, and its promise ends with the client', async () => {
  const own = await forTest(createClient(server.address));
  const heard = [];
  own.once('node:up', () => heard.push('up'));
  await own.once('node:up');
  own.disconnect(own.nodes()[0]);
  await own.ping();
  const never = failureOf(own.once('redirect'));
  await own.close();
  expect([heard, (await never).code]).toEqual([['up'], 'CLOSED']);
});

test.each(
  Object.entries({
    get: () => redis.get('k', () => {}),
    q: () => redis.q(['GET'], 'k'),
    qp: () => redis.qp([['PING']], [['PING']]),
    subscribe: () => redis.subscribe('a', () => {}, 'b'),
    watch: () => redis.watch('k', () => {}, { retries: 1 }),
    monitor: () => redis.monitor({}, () => {}),
    scanKeys: () => redis.scanKeys({}, 'more'),
    with: () => redis.with({}, { timeout: 1 }),
    exec: () => redis.multi().exec(() => {}),
    close: () => redis.close({}, 'now'),
    connect: () => connect(server.address, {}, { tls: true }),
    rebalance: () => rebalance(redis, redis, {}, { dryRun: true }),
    instrument: () => instrument({}, { more: true }),
    search: () => search(redis, { dialect: 3 }),
    sugLen: () => search(redis).sugLen('k', 'more'),
  }),
)('%s refuses an argument that it would ignore', async (_, call) => {
  expect((await failureOf(Promise.resolve().then(call))).code).toMatch(/^INVALID_/);
});

test('what `map` and events pass is no surplus', async () => {
  expect(await Promise.all([['PING']].map(redis.q.bind(redis)))).toEqual(['PONG']);
  await redis.ready('SIGUSR1');
  expect(await Promise.all(Array.from([['PING']], redis.q, redis))).toEqual(['PONG']);
  const batch = redis.multi({ pipeline: true });
  new Set([['PING']]).forEach(batch.q, batch);
  expect(await batch.exec()).toEqual(['PONG']);
  expect(await redis.q(['PING'], {})).toBe('PONG');
});

test('an error names the culprit', async () => {
  const messageOf = async (call) => (await failureOf(call)).message;
  expect(await messageOf(redis.hset('h', { name: 'a', tags: {} }))).toContain('"tags"');
  expect(await messageOf(redis.set('k', Promise.resolve(1)))).toContain('await');
});

test.each(
  Object.entries({
    "a server's error": () => redis.q(['NOSUCH']),
    'a typed call': () => redis.set('k', 'a').then(() => redis.incr('k')),
    'a batch': () => redis.pipeline([['NOSUCH']]).exec(),
    'a transaction': () => redis.multi([['NOSUCH']]).exec(),
    'a timeout': async () => {
      const { proxy, redis: cut } = await proxied(server, { timeout: 50 });
      proxy.blackhole();
      await cut.get('k');
    },
  }),
)('the stack of %s shows the caller', async (_, call) => {
  async function placeOrder() {
    await call();
  }
  expect((await failureOf(placeOrder())).stack).toContain('placeOrder');
});

test('hasCode tells a client error by its code', async () => {
  const error = await failureOf(redis.get());
  expect([hasCode(error, 'TIMEOUT', 'INVALID_ARGUMENT'), hasCode(error, 'TIMEOUT')]).toEqual([
    true,
    false,
  ]);
  expect(hasCode({ code: 'TIMEOUT' }, 'TIMEOUT')).toBe(false);
});

test('a call with an infinite timeout outlasts an outage', async () => {
  const own = await forTest(startServer());
  const patient = await forTest(connect(own.address, { timeout: Infinity }));
  await own.kill();
  await expect.poll(() => patient.stats().nodes[0].state).toBe('down');
  const waiting = patient.blpop('jobs', 0);
  expect((await failureOf(patient.with({ timeout: 50 }).get('k'))).code).toBe('TIMEOUT');
  await own.restart();
  await expect.poll(() => blockedClients(own)).toBe(1);
  await patient.rpush('jobs', 'one');
  expect(await waiting).toMatchObject({ key: 'jobs' });
});

test('calls and their deadlines work under fake timers', async () => {
  const { proxy } = await proxied(server);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const fresh = await forTest(connect(proxy.address));
  expect([await redis.ping(), await fresh.ping()]).toEqual(['PONG', 'PONG']);
  proxy.blackhole();
  expect((await failureOf(fresh.with({ timeout: 20 }).ping())).code).toBe('TIMEOUT');
});

test("calls work if the package was first loaded under node:test's fake timers", async () => {
  const program = `
    const { mock } = require('node:test');
    mock.timers.enable();
    const ping = async () => (await (await import('slotwise')).connect(process.argv[1])).ping();
    ping().then(async (during) => {
      mock.timers.reset();
      console.log(during, await ping());
      process.exit();
    });`;
  const cwd = new URL('../../..', import.meta.url);
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', '-e', program, server.address],
    {
      cwd,
    },
  );
  expect(stdout).toContain('PONG PONG');
});
