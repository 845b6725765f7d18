import { waitFor, type TestServer } from 'slotwise/testing';
import { now } from '../model/clock.ts';

/** Waits until the replica has all that was written up to the moment that it resolves to. */
export async function replicatedUpTo(primary: TestServer, replica: TestServer): Promise<number> {
  const moment = now();
  const written = await primary.info('replication');
  await waitFor(
    async () => {
      const { master_replid, master_repl_offset } = await replica.info('replication');
      const isLevel = Number(master_repl_offset) >= Number(written.master_repl_offset);
      // A restarted primary takes a new id as its first replica joins.
      return isLevel && master_replid === (await primary.info('replication')).master_replid;
    },
    { interval: 1, description: `${replica.address} to catch up` },
  );
  return moment;
}

/** After a full sync, a node has no whole append-only file until it has written a new one. */
export function untilDurable(node: TestServer): Promise<boolean> {
  return waitFor(
    async () => {
      const { aof_rewrite_in_progress, aof_rewrite_scheduled } = await node.info('persistence');
      return aof_rewrite_in_progress === '0' && aof_rewrite_scheduled === '0';
    },
    { description: `${node.address} to write its append-only file` },
  );
}

/** Gives a node a primary, or none, in a way that outlasts a restart. */
export async function follow(node: TestServer, primary: TestServer | undefined): Promise<void> {
  await node.call('REPLICAOF', ...(primary ? [primary.host, primary.port] : ['NO', 'ONE']));
  await node.call('CONFIG', 'REWRITE');
}
