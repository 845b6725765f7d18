import { createClient } from 'slotwise';
import { startCluster, startSentinel, startServer, waitFor } from 'slotwise/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Ranking } from '../src/bigkeys/ranking.ts';
import { slotwise, start, using } from './binary.ts';
import { needsTerminal, openTerminal } from './terminal.ts';

async function forTest(starting) {
  const started = await starting;
  onTestFinished(() => started.stop());
  return started;
}

const address = async () => (await forTest(startServer())).address;

const CONFIGS = {
  standalone: async () => ({ url: await address() }),
  cluster: async () => ({ mode: 'cluster', nodes: (await forTest(startCluster())).addresses }),
  shards: async () => ({ mode: 'shards', shards: { a: await address(), b: await address() } }),
  sentinel: async () => {
    const { addresses } = await forTest(startSentinel({ sentinels: 1 }));
    return { mode: 'sentinel', sentinels: addresses, name: 'main' };
  },
};

test.each(Object.keys(CONFIGS))('it ranks the keys of all nodes in mode %s', async (mode) => {
  const config = { ...(await CONFIGS[mode]()), namespace: 'app:' };
  await using redis = createClient(config);
  await redis.qmn(Array.from({ length: 1200 }, (_, n) => ['SET', `k${n}`, 'v']));
  await redis.q(['SET', Buffer.from([0xff]), 'x'.repeat(90_000)]);
  await redis.q(['RPUSH', 'list', 'x'.repeat(20_000), 'y'.repeat(20_000)]);
  await redis.q(['SADD', 'set', 'a', 'b', 'x'.repeat(5000)]);
  const find = async (...args: string[]) =>
    (await slotwise([...using(config), 'bigkeys', '--json', ...args])).json();
  expect(await find('--limit', '3')).toMatchObject({
    scanned: 1203,
    isComplete: true,
    keys: [
      { key: { base64: '/w==' }, type: 'string', length: 90_000 },
      { key: 'list', type: 'list', length: 2, node: redis.nodeFor('list').name },
      { key: 'set', type: 'set', length: 3 },
    ],
  });
  expect((await find('--by', 'length', '*t')).keys).toMatchObject([
    { key: 'set' },
    { key: 'list' },
  ]);
  expect((await find('--type', 'list')).scanned).toBe(1);
});

test("a dead shard is named, and the others' keys are listed, strays too", async () => {
  await using live = await startServer();
  await using dead = await startServer();
  await live.call('DEBUG', 'POPULATE', '50');
  await dead.kill();
  const target = using({ mode: 'shards', shards: { a: live.url, b: dead.url }, timeout: 500 });
  const { status, stdout, stderr } = await slotwise([...target, 'bigkeys']);
  expect(stdout).toMatch(/^MEMORY +TYPE[^]*key:\d+\n\nMeasured 50 keys, which is not all/);
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringContaining('slotwise: b: '),
  });
});

test('a login without MEMORY USAGE is told what works', async () => {
  await using server = await startServer();
  await server.call('SET', 'k', 'v');
  await server.call('ACL', 'SETUSER', 'default', '-memory');
  expect(await slotwise(['-u', server.url, 'bigkeys'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--by length'),
  });
});

test('Ctrl-C prints what was found so far', async () => {
  await using server = await startServer();
  await server.call('DEBUG', 'POPULATE', '500000');
  const { child, done } = start(['-u', server.url, 'bigkeys', '--json']);
  const scans = async () =>
    /calls=(\d+)/.exec((await server.info('commandstats')).cmdstat_scan!)![1];
  await waitFor(async () => Number(await scans()) > 2);
  child.kill('SIGINT');
  const { status, json } = await done;
  expect([status, json().isComplete, json().keys.length]).toEqual([130, false, 20]);
});

test('a key that a scan yields twice is ranked once', () => {
  const ranking = new Ranking(2);
  for (const size of [5, 9, 9, 1, 7, 9, 2, 3]) {
    ranking.offer({ key: Buffer.from(`k${size}`), node: 'n', size });
  }
  expect(ranking.largest().map(({ size }) => size)).toEqual([9, 7]);
});

describe('on a terminal', () => {
  needsTerminal();

  test('it shows progress, and escapes keys', async () => {
    await using server = await startServer();
    await server.call('DEBUG', 'POPULATE', '200000');
    await server.call('SET', 'a\x1b[2J\x07', 'x'.repeat(1000));
    const { stdout } = await openTerminal(['-u', server.url, 'bigkeys']).done;
    expect(stdout).toMatch(/Measured [\d,]+ keys of about 200,001/);
    expect(stdout).toContain('"a\\x1b[2J\\x07"');
    expect(stdout).not.toContain('\x1b[2J');
  });
});
