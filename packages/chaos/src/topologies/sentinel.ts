import { setTimeout as sleep } from 'node:timers/promises';
import { startSentinel } from 'slotwise/testing';
import { emptyReplica } from '../faults/server-faults.ts';
import { now } from '../model/clock.ts';
import { TAGS } from '../model/keyspace.ts';
import { follow, replicatedUpTo, untilDurable } from '../world/replication.ts';
import { SERVER_CONFIG, type Scene, type Stage } from '../world/stage.ts';

/** A primary, a replica and three sentinels, which fail over only when the run tells them to. */
export async function stageSentinel(scene: Scene): Promise<Stage> {
  const { network, owners, random, upheavals } = scene;
  const group = await startSentinel({ config: SERVER_CONFIG });
  for (const node of group.nodes) await network.add(node);
  for (const sentinel of group.sentinels) {
    // At the usual 10 s, they would hardly notice a replica's state within a run.
    if (sentinel.atLeast('7.0')) await sentinel.call('SENTINEL', 'DEBUG', 'info-period', 1000);
  }

  async function pair() {
    const primary = await group.primary();
    return { primary, replica: group.nodes.find((node) => node !== primary)! };
  }

  /** With no `harm`, the old primary goes on taking writes until it is demoted. */
  async function replace(harm?: 'kill' | 'freeze'): Promise<string> {
    const { primary, replica } = await pair();
    await untilDurable(primary);
    owners.clear();
    let from = await replicatedUpTo(primary, replica);
    const node = network.addressOf(primary);
    const closeWindow = () => upheavals.lossWindows.push({ node, tags: TAGS, from, to: now() });
    if (harm) {
      await primary[harm]();
      closeWindow();
    }
    await group.failover();
    for (const tag of TAGS) owners.set(tag, replica);
    await sleep(harm ? random.between(0, 800) : random.between(1200, 2200));
    if (harm) {
      from = now();
      await (harm === 'kill' ? primary.restart() : primary.thaw());
    }
    // What the sentinels would do some seconds later.
    const demoted = now();
    await follow(primary, replica);
    for (const type of ['normal', 'pubsub']) await primary.call('CLIENT', 'KILL', 'TYPE', type);
    upheavals.demotions.push({ node, from: demoted, to: now() });
    closeWindow();
    return node;
  }

  async function empty(): Promise<string> {
    const { primary, replica } = await pair();
    await emptyReplica(primary, replica);
    return network.addressOf(replica);
  }

  return {
    target: { addresses: group.addresses, names: [group.name] },
    ownerOf: () => group.primary(),
    settled: () => group.settled(),
    faults: [
      ['failover', () => replace()],
      ['failover', () => replace()],
      ['kill-primary', () => replace('kill')],
      ['freeze-primary', () => replace('freeze')],
      ['empty-replica', empty],
    ],
    [Symbol.asyncDispose]: () => group.stop(),
  };
}
