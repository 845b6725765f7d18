import { waitFor, type TestCluster, type TestServer } from 'slotwise/testing';
import type { LossWindow } from '../model/history.ts';
import { TAGS } from '../model/keyspace.ts';

/** Set on every node, so that a busy machine causes no failover that the history does not know. */
export const NO_FAILOVER = 'cluster-replica-no-failover';

/** Waits until the replica has all that was written up to the moment that it resolves to. */
async function replicatedUpTo(primary: TestServer, replica: TestServer): Promise<number> {
  const moment = performance.now();
  const written = await primary.info('replication');
  await waitFor(
    async () => {
      const { master_replid, master_repl_offset } = await replica.info('replication');
      const isLevel = Number(master_repl_offset) >= Number(written.master_repl_offset);
      return isLevel && master_replid === written.master_replid;
    },
    { interval: 1, description: `${replica.address} to catch up` },
  );
  return moment;
}

/**
 * Takes a primary down until its replica is elected and `linger` resolves, then brings it back.
 * Resolves to the times in which it may have acknowledged what the replica never got.
 */
export async function replacePrimary(
  cluster: TestCluster,
  { primary, replica }: { primary: TestServer; replica: TestServer },
  how: 'kill' | 'freeze',
  linger: () => Promise<void>,
): Promise<LossWindow[]> {
  const tags: string[] = [];
  for (const tag of TAGS) if ((await cluster.ownerOf(tag)) === primary) tags.push(tag);

  const from = await replicatedUpTo(primary, replica);
  await primary[how]();
  const windows = [{ tags, from, to: performance.now() }];

  await replica.call('CONFIG', 'SET', NO_FAILOVER, 'no');
  await cluster.waitForPromotion(primary);
  await replica.call('CONFIG', 'SET', NO_FAILOVER, 'yes');
  await linger();

  if (how === 'kill') {
    await primary.restart();
    return windows;
  }
  // A thawed primary serves what waits in its sockets before it hears of its successor.
  const thawed = performance.now();
  await primary.thaw();
  await waitFor(async () => (await primary.info('replication')).role === 'slave', {
    description: `${primary.address} to step down`,
  });
  return [...windows, { tags, from: thawed, to: performance.now() }];
}
