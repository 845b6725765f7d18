import { inspect } from 'node:util';
import { connect, connectCluster, connectShards } from 'slotwise';
import { startCluster, startFakeNode, startServer, waitFor } from 'slotwise/testing';
import { describe, expect, test } from 'vitest';
import { callsOf, collect, failureOf, forFile, forTest, proxied, range } from './support.ts';
import { startTopologies } from './topologies.ts';

const [server, topologies] = await Promise.all([forFile(startServer()), startTopologies()]);

const open = (options = {}) => forTest(connect({ url: server.address, ...options }));
const monitorsOn = async (node) =>
  String(await node.call('CLIENT', 'LIST')).split('flags=O').length - 1;

/** Keeps what a monitor yields and reports. */
function record(monitor) {
  const seen = { entries: [], gaps: [] };
  monitor.on('gap', (gap) => seen.gaps.push(gap));
  const done = (async () => {
    for await (const entry of monitor) seen.entries.push(entry);
  })().catch((error) => error);
  const named = (name) => seen.entries.filter(({ command }) => String(command[0]) === name);
  return { ...seen, done, named };
}

describe.each(topologies)('on $mode', (topology) => {
  test('a monitor sees each command on the node that ran it', async () => {
    const redis = await topology.open();
    const { named } = record(await redis.monitor());
    const keys = range(20).map((n) => `k${n}`);
    for (const key of keys) await redis.q(['GET', key]);
    await expect
      .poll(() =>
        named('GET')
          .map(({ node, command }) => `${command[1]} ${node.name}`)
          .sort(),
      )
      .toEqual(keys.map((key) => `${key} ${redis.nodeFor(key).name}`).sort());
  });

  test('a monitor of one node connects to no other', async () => {
    const redis = await topology.open();
    await redis.monitor({ node: redis.nodeFor('k') });
    const own = topology.serverOf(redis, 'k');
    await expect
      .poll(() => Promise.all(topology.primaries.map(monitorsOn)))
      .toEqual(topology.primaries.map((each) => Number(each === own)));
  });
});

test.each([2, 3])('under RESP%i, arguments come back as they were sent', async (protocol) => {
  const redis = await open({ protocol, database: 3 });
  const text = record(await redis.monitor());
  const binary = record(await redis.with({ binary: true }).monitor());
  const [key, bytes] = ['café "a" \\x41 ] \'', Buffer.from(range(256))];
  await redis.q(['MSET', key, '', 'bytes', bytes]);
  await redis.q(['EVAL', 'return redis.call("TIME")', 0]);
  await waitFor(() => text.named('TIME').length > 0 && binary.named('MSET').length > 0);
  expect(text.named('MSET')[0]).toEqual({
    node: redis.nodes()[0],
    time: expect.closeTo(Date.now(), -5),
    database: 3,
    source: expect.stringMatching(/^127\.0\.0\.1:\d+$/),
    command: ['MSET', key, '', 'bytes', bytes.toString()],
  });
  expect(text.named('TIME')[0].source).toBe('lua');
  expect(binary.named('MSET')[0].command).toEqual(
    ['MSET', key, '', 'bytes', bytes].map((word) => Buffer.from(word)),
  );
});

test.each([
  ['close()', ({ monitor }) => monitor.close()],
  ['disposal', ({ monitor }) => monitor[Symbol.asyncDispose]()],
  ["the view's signal", ({ controller }) => controller.abort()],
  ['closing the client', ({ redis }) => redis.close()],
  [
    'leaving a loop',
    async ({ monitor, redis }) => {
      await redis.q(['GET', 'k']);
      for await (const { command } of monitor) if (command[0] === 'GET') break;
    },
  ],
])('%s ends a monitor and its connection', async (_, end) => {
  const [redis, controller] = [await open(), new AbortController()];
  const monitor = await redis.with({ signal: controller.signal }).monitor();
  const ended = new Promise((resolve) => monitor.on('end', resolve));
  await end({ monitor, redis, controller });
  await collect(monitor);
  expect(await ended).toEqual({});
  await expect.poll(() => monitorsOn(server)).toBe(0);
});

test.each([{ maxBufferedMessages: 1 }, { maxBufferedBytes: 1 }])(
  'beyond %j the oldest are dropped and counted',
  async (limits) => {
    const redis = await open();
    const monitor = await redis.monitor(limits);
    let dropped = 0;
    monitor.on('gap', (gap) => (dropped += gap.reason === 'overflow' ? gap.dropped : NaN));
    await redis.qp(range(50).map((n) => ['ECHO', `secret${n}`]));
    await waitFor(() => dropped === 49);
    expect(inspect(monitor) + JSON.stringify(monitor)).not.toContain('secret');
    await monitor.close();
    expect(await collect(monitor)).toMatchObject([{ command: ['ECHO', 'secret49'] }]);
  },
);

test('after a lost connection it reports a gap and goes on', async () => {
  await using own = await startServer();
  const redis = await forTest(connect(own.address));
  const { gaps, named } = record(await redis.monitor());
  await own.kill();
  await own.restart();
  await expect.poll(() => gaps).toEqual([{ reason: 'reconnected', node: redis.nodes()[0] }]);
  await own.call('ECHO', 'back');
  await expect.poll(() => named('ECHO')).toHaveLength(1);
});

test('the pings that keep it alive are left out, and those of others are not', async () => {
  await using own = await startServer();
  const redis = await forTest(connect(own.address));
  const { named } = record(await redis.monitor());
  // Polling the server would be traffic, and only a quiet link is pinged.
  const before = await callsOf(own, 'ping');
  await waitFor(async () => (await callsOf(own, 'ping')) > before, { interval: 2000 });
  await own.call('PING', 'mine');
  await expect.poll(() => named('PING').map(({ command }) => command)).toEqual([['PING', 'mine']]);
});

test('it follows nodes that join and leave, and ends if its one node leaves', async () => {
  await using cluster = await startCluster();
  const redis = await forTest(connectCluster({ nodes: cluster.addresses }));
  const all = record(await redis.monitor());
  const added = await cluster.addNode({ replicaOf: cluster.nodes[0] });
  await redis.refresh();
  await expect.poll(() => all.gaps).toMatchObject([{ node: { name: added.address } }]);
  await added.call('ECHO', 'new');
  await expect.poll(() => all.named('ECHO')).toMatchObject([{ node: { role: 'replica' } }]);

  const one = record(await redis.monitor({ node: added.address }));
  await cluster.removeNode(added);
  await redis.refresh();
  expect(await one.done).toMatchObject({ code: 'CONNECTION_LOST', node: added.address });
  await cluster.nodes[1].call('ECHO', 'still');
  await expect.poll(() => all.named('ECHO')).toHaveLength(2);
});

test('a dead shard does not stop it, and shards of one server are covered once', async () => {
  await using dead = await startServer();
  await dead.kill();
  const shards = { a: `${server.url}/1`, b: `${server.url}/2`, c: dead.address };
  await (await forTest(connectShards({ shards }))).monitor();
  await expect.poll(() => monitorsOn(server)).toBe(1);
});

test('a login that may not monitor gets the refusal, with the node', async () => {
  await server.call('ACL', 'SETUSER', 'blind', 'on', '>p', '+@all', '-monitor');
  const redis = await open({ username: 'blind', password: 'p' });
  expect(await failureOf(redis.monitor())).toMatchObject({
    code: 'NOPERM',
    message: expect.stringContaining("'monitor'"),
    node: server.address,
    outcome: 'not-executed',
  });
});

test('it waits for the confirmation only until the deadline', async () => {
  const { proxy, redis } = await proxied(server);
  await proxy.stop();
  const error = await failureOf(redis.with({ timeout: 200 }).monitor());
  expect(error).toMatchObject({
    code: 'TIMEOUT',
    message: expect.stringMatching(/^monitor timed/),
  });
});

test('a line of an unknown form is a gap, and an IPv6 source is kept whole', async () => {
  const lines = '+OK\r\n+nonsense\r\n+1.000002 [0 [::1]:5] "GET" "] \\""\r\n';
  await using node = await startFakeNode(([name]) => (name === 'MONITOR' ? lines : undefined));
  const { entries, gaps } = record(await (await forTest(connect(node.address))).monitor());
  await expect
    .poll(() => entries)
    .toMatchObject([{ time: 1000.002, source: '[::1]:5', command: ['GET', '] "'] }]);
  await expect.poll(() => gaps).toEqual([{ reason: 'undecodable', dropped: 1 }]);
});

test('a namespace, an unknown node, a bad option and a closed client are refused', async () => {
  const redis = await open();
  await expect(redis.with({ namespace: 'a:' }).monitor()).rejects.toThrow(/namespace/);
  await expect(redis.monitor({ node: 'nowhere' })).rejects.toThrow(/no node of that name/);
  await expect(redis.monitor({ nodes: [] })).rejects.toThrow(/Unknown option/);
  await redis.close();
  await expect(redis.monitor()).rejects.toMatchObject({ code: 'CLOSED' });
});
