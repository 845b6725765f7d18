import { waitFor, type TestCluster, type TestServer } from 'slotwise/testing';
import { now } from '../model/clock.ts';
import type { TagSpan } from '../model/history.ts';
import { replicatedUpTo } from '../world/replication.ts';

/** Set on every node, so that a busy machine causes no failover that the history does not know. */
export const NO_FAILOVER = 'cluster-replica-no-failover';

/**
 * Takes a primary down until its replica is elected and `linger` resolves, then brings it back.
 * Resolves to the times in which it may have acknowledged what the replica never got.
 */
export async function replacePrimary(
  cluster: TestCluster,
  { primary, replica, tags }: { primary: TestServer; replica: TestServer; tags: string[] },
  how: 'kill' | 'freeze',
  linger: () => Promise<void>,
): Promise<TagSpan[]> {
  const from = await replicatedUpTo(primary, replica);
  await primary[how]();
  const windows = [{ tags, from, to: now() }];

  await replica.call('CONFIG', 'SET', NO_FAILOVER, 'no');
  await cluster.waitForPromotion(primary);
  await replica.call('CONFIG', 'SET', NO_FAILOVER, 'yes');
  await linger();

  if (how === 'kill') {
    await primary.restart();
    return windows;
  }
  // A thawed primary serves what waits in its sockets before it hears of its successor.
  const thawed = now();
  await primary.thaw();
  await waitFor(async () => (await primary.info('replication')).role === 'slave', {
    description: `${primary.address} to step down`,
  });
  return [...windows, { tags, from: thawed, to: now() }];
}
