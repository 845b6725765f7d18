import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { waitFor, type TestServer } from 'slotwise/testing';
import { CHANNEL_TAGS } from '../model/fixtures.ts';
import { TAGS } from '../model/keyspace.ts';
import { untilDurable } from '../world/replication.ts';
import type { NodeFault, Scene } from '../world/stage.ts';

const SYNC_DELAY_SECONDS = 2;

/** The faults that any server can have. None changes a role, so none may lose a write. */
export function serverFaults({ network, owners, random, setup }: Scene): [string, NodeFault][] {
  const nodes = () => [...network.proxies.keys()];
  const hit =
    (pick: () => TestServer, harm: (node: TestServer) => Promise<unknown>) => async () => {
      const node = pick();
      await harm(node);
      return network.addressOf(node);
    };
  const ownerAmong = (tags: string[]) => () => owners.get(random.pick(tags))!;
  const anyPrimary = ownerAmong(TAGS);
  // After half its node timeout a cluster resets its own links, and drops messages by itself.
  const busySeconds = setup.topology === 'cluster' ? 0.9 : 3.6;

  return Object.entries({
    busy: hit(ownerAmong(CHANNEL_TAGS), (node) => node.call('DEBUG', 'SLEEP', busySeconds)),
    'long-script': hit(anyPrimary, (node) => runLongScript(node, random.between(300, 900))),
    'client-pause': hit(anyPrimary, async (node) => {
      const milliseconds = random.between(200, 1500);
      await node.call('CLIENT', 'PAUSE', milliseconds, random.pick(['ALL', 'WRITE']));
      await sleep(milliseconds);
    }),
    stall: hit(anyPrimary, async (node) => {
      await node.freeze();
      await sleep(random.between(100, 2200));
      await node.thaw();
    }),
    restart: hit(
      () => random.pick(nodes()),
      async (node) => {
        await untilDurable(node);
        await node.kill();
        await sleep(random.between(0, 500));
        await node.restart();
      },
    ),
    async 'flush-scripts'() {
      await Promise.all(nodes().map((node) => node.call('SCRIPT', 'FLUSH')));
      return 'all nodes';
    },
  });
}

async function runLongScript(node: TestServer, milliseconds: number): Promise<void> {
  const connection = node.connect();
  const killed = connection.call('EVAL', 'while true do end', 0).catch(() => {});
  await sleep(milliseconds);
  await waitFor(() => node.call('SCRIPT', 'KILL'), { description: 'the long script to be killed' });
  await killed;
  connection.close();
}

/** Restarts a replica without its data, and keeps it waiting for its sync as a big primary does. */
export async function emptyReplica(primary: TestServer, replica: TestServer): Promise<void> {
  const [, directory] = (await replica.call('CONFIG', 'GET', 'dir')) as [string, string];
  await primary.call('CONFIG', 'SET', 'repl-diskless-sync-delay', SYNC_DELAY_SECONDS);
  await primary.call('CONFIG', 'SET', 'repl-diskless-sync', 'yes');
  await replica.kill();
  for (const name of ['appendonlydir', 'appendonly.aof', 'dump.rdb']) {
    await rm(join(directory, name), { recursive: true, force: true });
  }
  await replica.restart();
  await waitFor(async () => (await replica.info('replication')).master_link_status === 'up', {
    description: `${replica.address} to sync`,
  });
  await primary.call('CONFIG', 'SET', 'repl-diskless-sync', 'no');
}
