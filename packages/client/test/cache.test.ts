import { connect } from 'slotwise';
import { resp, startFakeNode, startServer } from 'slotwise/testing';
import { expect, test } from 'vitest';
import { blockLoop, failureOf, forFile, forTest, proxied, range } from './support.ts';

const server = await forFile(startServer());

test('when an invalidation arrives while its key is being read, the old value is not kept', async () => {
  const answers = [`>2\r\n$10\r\ninvalidate\r\n*1\r\n$1\r\nk\r\n${resp('old')}`, resp('new')];
  const node = await forTest(
    startFakeNode(([name]) =>
      name === 'GET' ? answers.shift() : name === 'PTTL' ? resp(-1) : undefined,
    ),
  );
  const cached = (await forTest(connect(node.address))).with({ cache: true });
  expect([await cached.get('k'), await cached.get('k'), await cached.get('k')]).toEqual([
    'old',
    'new',
    'new',
  ]);
});

test.each(['cut', 'blackhole'])(
  'when the tracking link drops (%s), the old value is not kept',
  async (fault) => {
    const { proxy, redis } = await proxied(server, { timeout: 30_000 });
    const cached = redis.with({ cache: true });
    await redis.set('k', 'old');
    await cached.get('k');
    proxy[fault]();
    await server.call('SET', 'k', 'new');
    await expect.poll(() => cached.get('k')).toBe('new');
    await server.call('SET', 'k', 'newer');
    await expect.poll(() => cached.get('k')).toBe('newer');
  },
);

test("one caller's abort or deadline does not fail the others that share its read", async () => {
  const { proxy, redis } = await proxied(server);
  const cached = redis.with({ cache: true });
  const controller = new AbortController();
  await redis.set('shared', 'v');
  proxy.pause();
  const first = failureOf(cached.with({ timeout: 100, signal: controller.signal }).get('shared'));
  const hurried = failureOf(cached.with({ timeout: 200 }).get('shared'));
  const patient = cached.with({ timeout: 30_000 }).get('shared');
  controller.abort();
  expect([(await first).code, (await hurried).code]).toEqual(['ABORTED', 'TIMEOUT']);
  proxy.resume();
  expect(await patient).toBe('v');
});

test('when many callers of one key time out, they do not each start a further read', async () => {
  const { proxy, redis } = await proxied(server, { timeout: 200 });
  const cached = redis.with({ cache: true });
  proxy.pause();
  await Promise.all(range(2000).map(() => failureOf(cached.get('k'))));
  expect(redis.stats().cache.misses).toBeLessThanOrEqual(4000);
  proxy.resume();
});

test('a server that falls back to RESP2, or an ACL without CLIENT, gets a clear refusal', async () => {
  const old = await forTest(startServer({ config: { 'rename-command': 'HELLO ""' } }));
  await server.call('ACL', 'SETUSER', 'plain', 'on', '>pw', '~*', '+@all', '-client');
  for (const [options, message] of [
    [{ url: old.address }, /needs RESP3/],
    [{ url: server.address, username: 'plain', password: 'pw' }, /needs CLIENT TRACKING/],
  ]) {
    const redis = await forTest(connect(options));
    await expect(redis.with({ cache: true }).get('k')).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(message),
    });
    expect(await redis.get('none')).toBeNull();
  }
});

test('after the process stood still and its link died unseen, the old value is not served', async () => {
  const { proxy, redis } = await proxied(server, { timeout: 30_000 });
  const cached = redis.with({ cache: true });
  await redis.set('k', 'old');
  await cached.get('k');
  proxy.blackhole();
  await server.call('SET', 'k', 'new');
  expect(await cached.get('k')).toBe('old');
  blockLoop(1600);
  expect(await failureOf(cached.with({ timeout: 100 }).get('k'))).toMatchObject({
    code: 'TIMEOUT',
  });
  await expect.poll(() => cached.with({ timeout: 100 }).get('k')).toBe('new');
});

test('an entry stays for as long as its link keeps answering', async () => {
  const { proxy, redis } = await proxied(server);
  const cached = redis.with({ cache: true });
  await cached.get('k');
  await expect.poll(() => proxy.sent.split('PING').length).toBeGreaterThan(3);
  await cached.get('k');
  expect(redis.stats().cache).toMatchObject({ misses: 1, hits: 1 });
});

test.each([
  ['a transaction', (redis) => void redis.multi().flushdb().exec()],
  ['a pipeline', (redis) => void redis.pipeline().flushdb().exec()],
  ['a SWAPDB in a transaction', (redis) => redis.multi().swapdb(0, 5).exec()],
])("the client's own flush empties the cache from inside %s", async (_, flush) => {
  const redis = await forTest(connect(server.address));
  const cached = redis.with({ cache: true });
  await server.call('FLUSHALL');
  await redis.set('k', 'v');
  await cached.get('k');
  await flush(redis);
  expect(await cached.get('k')).toBeNull();
});

test.each([
  ['BF.INFO', ['dont_cache']],
  ['VRANDMEMBER', []],
  ['HPTTL', []],
])('%s is never cached', async (command, tips) => {
  let answers = 0;
  const node = await forTest(
    startFakeNode(([name, , about]) => {
      if (name === 'COMMAND') return resp([[about, -2, ['readonly'], 1, 1, 1, [], tips, [], []]]);
      return name === 'PTTL' ? resp(-1) : name === command ? resp(++answers) : undefined;
    }),
  );
  const cached = (await forTest(connect(node.address))).with({ cache: true });
  expect([await cached.q([command, 'k']), await cached.q([command, 'k'])]).toEqual([1, 2]);
});

test('hashes are cached, whether or not the server knows field expiry', async () => {
  const redis = await forTest(connect(server.address));
  const cached = redis.with({ cache: true });
  await redis.hset(
    'plain',
    range(2500).map((n) => [`f${n}`, n]),
  );
  const read = () => Promise.all([cached.hlen('plain'), cached.hget('plain', 'f7')]);
  expect([await read(), await read()]).toEqual(Array(2).fill([2500, '7']));
  expect(redis.stats().cache).toMatchObject({ misses: 2, hits: 2 });
});

test.runIf(server.atLeast(server.product === 'valkey' ? '9.0' : '7.4'))(
  'an entry does not outlive a field of its hash, though the server is slow to expire it',
  async () => {
    const lazy = await forTest(startServer());
    await lazy.call('DEBUG', 'SET-ACTIVE-EXPIRE', 0);
    const redis = await forTest(connect(lazy.address));
    const cached = redis.with({ cache: true });
    await redis
      .pipeline()
      .hset('a', { token: 1, other: 2 })
      .hset('b', { token: 1, other: 2 })
      .exec();
    await redis.pipeline().hpexpire('a', 1000, ['token']).hpexpire('b', 1000, ['token']).exec();
    const read = () => Promise.all([cached.hget('a', 'token'), cached.hgetall('b')]);
    expect(await read()).toEqual(['1', { token: '1', other: '2' }]);
    await expect.poll(read).toEqual([null, { other: '2' }]);
  },
);

test('hashes are cached for a user who may not ask when their fields expire', async () => {
  const rules = ['-@scripting', ...(server.atLeast('7.4') ? ['-hpttl'] : [])];
  await server.call('ACL', 'SETUSER', 'plain', 'on', '>p', '~*', '+@all', ...rules);
  const redis = await forTest(connect(server.address, { username: 'plain', password: 'p' }));
  const cached = redis.with({ cache: true });
  await redis.hset('limited', { a: 1 });
  const read = () => Promise.all([cached.hgetall('limited'), cached.hget('limited', 'a')]);
  expect([await read(), await read()]).toEqual(Array(2).fill([{ a: '1' }, '1']));
  expect(redis.stats().cache).toMatchObject({ misses: 2, hits: 2 });
});
