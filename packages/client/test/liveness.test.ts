import { once } from 'node:events';
import { connect as dial, createServer } from 'node:net';
import { connect, connectShards, defineScript } from 'slotwise';
import { startProxy, startServer } from 'slotwise/testing';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import {
  blockedClients,
  blockLoop,
  callsOf,
  failureOf,
  forFile,
  forTest,
  listen,
  proxied,
} from './support.ts';

const server = await forFile(startServer());
beforeEach(() => server.call('FLUSHALL'));

/** A loopback address whose connections `join` leads somewhere. */
async function startEndpoint(join) {
  const endpoint = createServer((front) => {
    const back = join(front);
    for (const [one, other] of [
      [front, back],
      [back, front],
    ])
      one.on('error', () => {}).on('close', () => other.destroy());
    back.pipe(front);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void endpoint.close());
  await once(endpoint, 'listening');
  return `127.0.0.1:${endpoint.address().port}`;
}

test('a server that is busy for seconds costs a subscriber no message', async () => {
  const redis = await forTest(connect({ url: server.address, timeout: 30_000 }));
  const { messages, gaps } = await listen(redis, 'subscribe', 'news');
  await redis.qp([
    ['DEBUG', 'SLEEP', 4.5],
    ['PUBLISH', 'news', 'hello'],
  ]);
  await expect.poll(() => messages).toEqual([{ channel: 'news', message: 'hello' }]);
  expect(gaps).toEqual([]);
});

test('a pattern hears a message once, though several shards are one server', async () => {
  const alias = await forTest(startProxy(server));
  const other = await forTest(startServer());
  const shards = {
    a: `${server.url}/0`,
    b: `${server.url}/1`,
    c: `redis://${alias.address}/2`,
    d: other.address,
  };
  const { messages } = await listen(
    await forTest(connectShards({ shards })),
    'psubscribe',
    'news.*',
  );
  expect([
    await server.call('PUBLISH', 'news.a', 1),
    await other.call('PUBLISH', 'news.b', 2),
  ]).toEqual([1, 1]);
  await expect.poll(() => messages.map(({ message }) => message).sort()).toEqual(['1', '2']);
});

test.each([
  ['may list clients', []],
  ['may not', ['-client|list']],
])('BLPOP 0 on a link that died silently fails, for a user who %s', async (_, rules) => {
  await server.call(
    'ACL',
    'SETUSER',
    'worker',
    'reset',
    'on',
    'nopass',
    '~*',
    '+@all',
    ...(server.atLeast('7.0') ? rules : rules.map(() => '-client')),
  );
  const { proxy, redis } = await proxied(server, { username: 'worker', password: 'any' });
  const pop = failureOf(redis.blpop('jobs', 0));
  await expect.poll(() => blockedClients(server)).toBe(1);
  proxy.blackhole();
  await server.call('CLIENT', 'KILL', 'USER', 'worker');
  expect(await pop).toMatchObject({ code: 'CONNECTION_LOST', outcome: 'unknown' });
});

test('BLPOP 0 on a link that works is checked, and left alone', async () => {
  const { proxy, redis } = await proxied(server);
  const pop = redis.blpop('jobs', 0);
  await expect.poll(() => proxy.sent.split('LIST').length).toBeGreaterThan(3);
  await redis.rpush('jobs', 'one');
  expect(await pop).toEqual({ key: 'jobs', value: 'one' });
  expect(proxy.accepted).toBe(2);
});

const hit = defineScript("return redis.call('INCR', KEYS[1])");

test.each([
  ['a script', (redis) => redis.run(hit, { keys: ['n'] })],
  [
    'a script in MULTI',
    (redis) =>
      redis
        .multi()
        .run(hit, { keys: ['n'] })
        .exec(),
  ],
  ['updateKey', (redis) => redis.updateKey('n', () => 1)],
])(
  'a client that writes only through %s leaves a demoted primary, with all its links',
  async (_, write) => {
    const [old, next] = [await forTest(startServer()), await forTest(startServer())];
    let target = old;
    const url = await startEndpoint((front) => front.pipe(dial(target.port, target.host)));
    const redis = await forTest(connect({ url, connections: 3 }));
    await write(redis);
    target = next;
    await old.call('REPLICAOF', next.host, next.port);
    await expect.poll(() => write(redis).then(() => next.call('GET', 'n'))).toBe('1');
    await expect
      .poll(
        async () =>
          String(await old.call('CLIENT', 'LIST', 'TYPE', 'normal')).match(/^id=/gm).length,
      )
      .toBe(1);
  },
);

test('a process that is busy for longer than connectTimeout still connects', async () => {
  const connecting = forTest(connect({ url: server.address, connectTimeout: 1000 }));
  await new Promise(process.nextTick);
  blockLoop(1200);
  expect(await (await connecting).ping()).toBe('PONG');
});

test('one cut HELLO does not leave a server on RESP2', async () => {
  const proxy = await forTest(startProxy(server));
  await server.call('HSET', 'h', 'f', 'v');
  proxy.cutAfter('HELLO');
  const redis = await forTest(connect({ url: proxy.address, clientName: 'app' }));
  expect([await redis.q(['HGETALL', 'h']), await redis.clientGetname()]).toEqual([
    { f: 'v' },
    'app',
  ]);
  await expect.poll(() => proxy.connections).toBe(1);
});

test('a slow upload is not taken for a node that is down', async () => {
  const url = await startEndpoint((front) => {
    const back = dial(server.port, server.host);
    // About 3 MB a second.
    front.on('data', (bytes) => {
      back.write(bytes);
      front.pause();
      setTimeout(() => front.resume(), bytes.length / 3000);
    });
    return back;
  });
  const redis = await forTest(connect({ url, failFast: true, timeout: 50_000 }));
  const downs = [];
  redis.on('node:down', (event) => downs.push(event));
  expect(await redis.set('big', Buffer.alloc(8 << 20))).toBe('OK');
  expect(downs).toEqual([]);
});

test('a busy server does not end the blocking call of a user who may not list clients', async () => {
  await server.call('ACL', 'SETUSER', 'worker', 'on', '>p', '~*', '+@all', '-@dangerous');
  const redis = await forTest(connect(server.address, { username: 'worker', password: 'p' }));
  const popping = redis.blpop('jobs', 0);
  await expect.poll(() => blockedClients(server)).toBe(1);
  await server.call('DEBUG', 'SLEEP', 8);
  const pings = await callsOf(server, 'ping');
  await expect.poll(() => callsOf(server, 'ping')).toBeGreaterThan(pings + 3);
  await redis.rpush('jobs', 'one');
  expect(await popping).toMatchObject({ key: 'jobs' });
});

test("a blocking read inside a caller's own MULTI adds no reply to it", async () => {
  const redis = await forTest(connect(server.address));
  const replies = await redis.withConnection('s', async (connection) => {
    await connection.q(['MULTI']);
    await connection.q(['XREAD', 'BLOCK', 10, 'STREAMS', 's', '$']);
    await connection.q(['INCR', 'n']);
    return connection.q(['EXEC']);
  });
  expect(replies).toEqual([null, 1]);
});
