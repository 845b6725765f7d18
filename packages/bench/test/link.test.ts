import { connect, connectCluster } from 'slotwise';
import { startCluster, startServer } from 'slotwise/testing';
import { expect, test } from 'vitest';
import { delayLine } from '../src/harness/delay-line.ts';
import { LINK_DELAY, startLink } from '../src/harness/link.ts';
import { times } from '../src/support/data.ts';

test('a delay line keeps order, and runs nothing early', async () => {
  const later = delayLine(2);
  const order: number[] = [];
  const waits = await Promise.all(
    times(50, async (at) => {
      const start = performance.now();
      await new Promise<void>((resolve) => later(resolve));
      order.push(at);
      return performance.now() - start;
    }),
  );
  expect(order).toEqual(times(50, (at) => at));
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(2);
});

test('a client that discovers a cluster through the link stays on it', async ({ skip }) => {
  await using cluster = await startCluster({ nodeTimeout: 5000 });
  skip(!cluster.nodes[0]!.atLeast('7.0'), 'needs Redis 7.0');
  await using link = await startLink(cluster.nodes, Infinity);
  await using client = await connectCluster({ nodes: link.nodes.slice(0, 1) });
  expect(await link.watch('test', () => client.qa(['PING']))).toHaveLength(3);
  expect(link.roundTrip).toBeGreaterThanOrEqual(LINK_DELAY);
});

test('a connection that goes round the link fails the round, even once it has closed', async () => {
  await using server = await startServer();
  await using link = await startLink([server], Infinity);
  const bypass = async () => (await connect(server.url)).close();
  await expect(link.watch('test', bypass)).rejects.toThrow('bypassed the link');
});

test('proxies that take too much of their core fail the round', async () => {
  await using server = await startServer();
  await using link = await startLink([server], 0);
  await using client = await connect(link.nodes[0]!);
  const pings = () => Promise.all(times(1000, () => client.ping()));
  await expect(link.watch('test', pings)).rejects.toThrow('% of a core');
});
