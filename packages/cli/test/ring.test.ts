import { connect } from 'node:net';
import { connectShards } from 'slotwise';
import { startProxy, startServer, startServers, waitFor, type TestServer } from 'slotwise/testing';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { save, slotwise, start, using } from './binary.ts';

let a: TestServer, b: TestServer, c: TestServer;
beforeAll(async () => void ([a, b, c] = await startServers(3)));
beforeEach(() => Promise.all([a, b, c].map((server) => server.call('FLUSHALL'))));
afterAll(() => Promise.all([a, b, c].map((server) => server.stop())));

const ring = (shards: object, rest = {}) => ({ mode: 'shards', shards, ...rest });

test('topology and locate show shards and shares, with names escaped and aligned', async () => {
  const shards = { 東京: { url: a.address, weight: 3 }, 'b\x1b': b.address };
  await using client = await connectShards({ shards });
  await client.set('k', 'v');
  const target = using(ring(shards));
  const { primaries } = (await slotwise([...target, 'topology', '--json'])).json();
  const owner = client.nodeFor('k').name;
  expect(primaries).toMatchObject(
    client.shards().map((shard) => ({ ...shard, keys: Number(shard.name === owner) })),
  );
  const { lines } = await slotwise([...target, 'topology']);
  expect(lines[1]).toContain(`東京   ${a.address}`);
  expect(lines[2]).toContain(`b\\x1b  ${b.address}`);
  const { json } = await slotwise([...target, 'locate', 'k', '--json']);
  expect(json()).toMatchObject([{ key: 'k', slot: null, node: owner }]);
});

test('audit sees an open default user behind a login, and servers that do not answer', async () => {
  await a.call('ACL', 'SETUSER', 'app', 'on', '>secret', '~*', '+@all');
  await using proxy = await startProxy(b);
  proxy.refuse(true);
  const target = using(ring({ a: `redis://app:secret@${a.address}`, b: proxy.address }));
  const { status, json } = await slotwise([...target, 'audit', '--json']);
  expect(status).toBe(1);
  expect(json().findings.slice(0, 2)).toMatchObject([
    { check: 'no-password', nodes: ['a'] },
    { check: 'unreachable', nodes: ['b'] },
  ]);
  const alone = await slotwise(['--url', proxy.address, 'audit', '--json']);
  expect(alone.json()).toMatchObject({ warnings: 1, findings: [{ check: 'unreachable' }] });
});

test('hotkeys lists what other processes recorded, busiest first', async () => {
  const shards = { a: a.address, b: b.address };
  const client = await connectShards({ shards, debug: c.address });
  await Promise.all(['x', 'hot', 'hot', 'hot', 'y', 'y'].map((key) => client.get(key)));
  await client.hotKeys();
  await client.close();
  const target = using(ring(shards, { debug: c.address }));
  expect((await slotwise([...target, 'hotkeys', '--limit', '2', '--json'])).json()).toMatchObject([
    { key: 'hot', count: 3 },
    { key: 'y', count: 2 },
  ]);
  expect((await slotwise([...target, 'hotkeys'])).lines[1]).toMatch(/^ +3 +[ab] .*Z +hot$/);
  expect((await slotwise([...using(ring(shards)), 'hotkeys'])).status).toBe(2);
});

describe('rebalance', () => {
  const rebalancing = (to: string) => {
    const config = { old: ring({ a: a.address }), next: ring({ a: a.address, b: to }) };
    return ['--config', save(config), 'rebalance', '--to', 'next'];
  };

  test('shows the plan, and carries it out only with --apply', async () => {
    await a.call('DEBUG', 'POPULATE', '500');
    const args = rebalancing(b.address);
    const { moved } = (await slotwise([...args, '--json'])).json();
    expect(moved).toBeGreaterThan(150);
    expect((await slotwise(args)).stdout).toMatch(`Would move ${moved} of 500 keys.`);
    expect(await b.call('DBSIZE')).toBe(0);
    const applied = await slotwise([...args, '--name', 'old', '--apply']);
    expect(applied).toMatchObject({ status: 0, stdout: expect.stringMatching(`Moved ${moved} `) });
    expect([await a.call('DBSIZE'), await b.call('DBSIZE')]).toEqual([500 - moved, moved]);
  });

  test('a conflict is listed, and is status 1', async () => {
    await a.call('SET', 'k\n', 'old');
    await b.call('SET', 'k\n', 'new');
    const file = save({ old: ring({ a: a.address }), next: ring({ b: b.address }) });
    const { status, stdout } = await slotwise(['--config', file, 'rebalance', '--to', 'next']);
    expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringContaining('"k\\n"') });
  });

  test('Ctrl-C stops it, and another run finishes with every key', async () => {
    await a.call('DEBUG', 'POPULATE', '20000');
    await using slow = await startProxy(b, { record: false });
    slow.delay(200);
    const { child, done } = start([...rebalancing(slow.address), '--apply']);
    await waitFor(() => b.call('DBSIZE'));
    child.kill('SIGINT');
    expect(await done).toMatchObject({ status: 130, stderr: expect.stringContaining('again') });

    expect((await slotwise([...rebalancing(b.address), '--apply'])).status).toBe(0);
    await using next = await connectShards({ shards: { a: a.address, b: b.address } });
    const keys = Array.from({ length: 20_000 }, (_, n) => `key:${n}`);
    expect(await next.mget(keys)).toEqual(keys.map((key) => key.replace('key', 'value')));
    expect(await next.q(['DBSIZE'])).toBe(20_000);
  });
});

describe('dev', () => {
  const isListening = (address: string) =>
    new Promise((resolve) => {
      const socket = connect(Number(address.split(':')[1]), '127.0.0.1');
      socket
        .on('connect', () => resolve(Boolean(socket.destroy())))
        .on('error', () => resolve(false));
    });

  test.each([
    ['cluster', ['dev']],
    ['shards', ['dev', 'ring', '--debug']],
  ])('prints a working config of mode %s, and stops on Ctrl-C', async (mode, args) => {
    const { child, seen, done } = start(args);
    onTestFinished(() => void child.kill());
    await waitFor(() => seen.stderr.includes('Ready') && seen.stdout.endsWith('\n}\n'));
    const found = (await slotwise(['--config', save(seen.stdout), 'topology', '--json'])).json();
    expect(found).toMatchObject({ mode, primaries: [{ keys: 0 }, { keys: 0 }, { keys: 0 }] });
    child.kill('SIGINT');
    expect((await done).status).toBe(0);
    for (const { address } of found.primaries) expect(await isListening(address)).toBe(false);
  });

  async function startDev(...args: string[]) {
    const { child, seen, done } = start(['dev', '--json', ...args]);
    onTestFinished(async () => void (child.kill(), await done));
    await waitFor(() => seen.stderr.includes('Ready') && seen.stdout.endsWith('\n'));
    return { config: JSON.parse(seen.stdout).dev, stderr: seen.stderr };
  }

  test('it starts at 7000 if that is free, and else says where', async ({ skip }) => {
    const probe = await startServer({ port: 7000 }).catch(() => skip('Port 7000 is in use.'));
    await probe.stop();
    expect((await startDev()).config.nodes[0]).toBe('127.0.0.1:7000');
    const { config, stderr } = await startDev('single');
    expect(stderr).toContain(
      `7000 is not free, so the first server is on ${config.url.split(':')[1]}`,
    );
  });

  test('a single server takes the port that it is given, or fails', async () => {
    const free = await startServer();
    await free.stop();
    expect((await startDev('single', '--port', `${free.port}`)).config).toEqual({
      url: free.address,
    });
    expect((await slotwise(['-u', free.address, 'PING'])).stdout).toBe('PONG\n');
    expect(await slotwise(['dev', 'single', '--port', `${free.port}`])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${free.port} is in use`),
    });
  });

  test.each([
    ['--port 55534', /at most 55533/],
    ['single --nodes 2', /one server/],
    ['single --debug', /dev ring/],
    ['--tls', /no --tls/],
  ])('%s is a mistake', async (args, message) => {
    const result = await slotwise(['dev', ...args.split(' ')]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test('without a server to run, it says so in one line', async () => {
    const env = { SLOTWISE_TEST_BACKEND: 'process', SLOTWISE_TEST_SERVER: './no-such-server' };
    const { status, stderr } = await slotwise(['dev', 'ring'], { env });
    expect(status).toBe(1);
    expect(stderr).toMatch(/\nslotwise: .*no-such-server.*\n$/);
  });
});
