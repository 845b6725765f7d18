import { setTimeout as sleep } from 'node:timers/promises';
import { waitFor, type TestCluster, type TestServer } from 'slotwise/testing';
import type { Fault, LossWindow } from '../model/history.ts';
import { TAGS } from '../model/keyspace.ts';
import type { Network } from '../world/network.ts';
import type { Random } from '../model/random.ts';
import { replacePrimary } from './replace-primary.ts';

/** Changes the cluster, one fault at a time. Each fault resolves to what it hit. */
export class NodeFaults {
  readonly lossWindows: LossWindow[] = [];
  /** A primary that was added, and has no replica. */
  private guest: TestServer | undefined;

  private readonly faults: Record<string, () => Promise<string>> = {
    move: () => this.move(),
    'half-move': () => this.halfMove(),
    failover: () => this.failover(),
    'kill-primary': () => this.replace('kill'),
    'freeze-primary': () => this.replace('freeze'),
    restart: () => this.restart(),
    stall: () => this.stall(),
    'add-or-remove-primary': () => this.addOrRemovePrimary(),
    'swap-replica': () => this.swapReplica(),
    'flush-scripts': () => this.flushScripts(),
  };

  constructor(
    private readonly cluster: TestCluster,
    private readonly network: Network,
    private readonly random: Random,
  ) {}

  async run(goesOn: () => boolean): Promise<Fault[]> {
    const faults: Fault[] = [];
    const deck = this.random.deal([...Object.keys(this.faults), 'move', 'half-move', 'half-move']);
    while (goesOn()) {
      const name = deck.next().value;
      const from = performance.now();
      const target = await this.faults[name]!();
      await this.cluster.settled();
      faults.push({ name, target, from, to: performance.now() });
      await this.pause(100, 500);
    }
    return faults;
  }

  private async move(to?: TestServer): Promise<string> {
    const tag = this.random.pick(TAGS);
    await insist(() => this.cluster.moveSlot(tag, to));
    return tag;
  }

  private async halfMove(): Promise<string> {
    const tag = this.random.pick(TAGS);
    const move = await this.cluster.beginMove(tag);
    for (let round = 0; round < 3; round++) {
      await this.pause(50, 300);
      const keys = (await move.from.call('KEYS', `${tag}[lq]*`)) as string[];
      // The number of keys depends on timing, and must not shift later choices.
      const random = this.random.fork(`${tag} ${keys.length}`);
      await insist(() => move.moveKeys(keys.filter(() => random.chance(50))));
    }
    await insist(() => move.finish());
    return tag;
  }

  private async failover(): Promise<string> {
    const { primary, replica } = await this.pickShard();
    await this.cluster.failover(replica);
    return this.nameOf(primary);
  }

  private async replace(how: 'kill' | 'freeze'): Promise<string> {
    const shard = await this.pickShard();
    await untilDurable(shard.primary);
    const linger = () => this.pause(0, 800);
    this.lossWindows.push(...(await replacePrimary(this.cluster, shard, how, linger)));
    return this.nameOf(shard.primary);
  }

  /** No replica takes over, and the append-only file has every write, so nothing may be lost. */
  private async restart(): Promise<string> {
    const node = this.random.pick(this.cluster.nodes);
    await untilDurable(node);
    await node.kill();
    await this.pause(0, 500);
    await node.restart();
    return this.nameOf(node);
  }

  private async stall(): Promise<string> {
    const node = await this.cluster.ownerOf(this.random.pick(TAGS));
    await node.freeze();
    await this.pause(100, 2200);
    await node.thaw();
    return this.nameOf(node);
  }

  private async addOrRemovePrimary(): Promise<string> {
    const { guest } = this;
    if (guest) {
      this.guest = undefined;
      return this.remove(guest);
    }
    this.guest = await this.cluster.addNode();
    await this.network.add(this.guest);
    await this.move(this.guest);
    await this.move(this.guest);
    return this.nameOf(this.guest);
  }

  private async swapReplica(): Promise<string> {
    const { primary, replica } = await this.pickShard();
    await this.network.add(await this.cluster.addNode({ replicaOf: primary }));
    return this.remove(replica);
  }

  private async flushScripts(): Promise<string> {
    await Promise.all(this.cluster.nodes.map((node) => node.call('SCRIPT', 'FLUSH')));
    return 'all nodes';
  }

  private async remove(node: TestServer): Promise<string> {
    const name = this.nameOf(node);
    await this.cluster.removeNode(node);
    this.network.remove(node);
    return name;
  }

  private async pickShard(): Promise<{ primary: TestServer; replica: TestServer }> {
    const primaries = await this.cluster.primaries();
    const primary = this.random.pick(primaries.filter((node) => node !== this.guest));
    const [replica] = await this.cluster.replicasOf(primary);
    if (!replica) throw new Error(`${primary.address} has lost its replica`);
    return { primary, replica };
  }

  /** The name that the client's errors use. */
  private nameOf(node: TestServer): string {
    return this.network.proxies.get(node)!.address;
  }

  private pause(least: number, most: number): Promise<void> {
    return sleep(this.random.between(least, most));
  }
}

/** On a busy machine the cluster can take itself for down for a moment, and refuse MIGRATE. */
function insist(step: () => Promise<unknown>): Promise<boolean> {
  return waitFor(() => step().then(() => true), { description: 'a slot move to go on' });
}

/** After a full sync, a node has no whole append-only file until it has written a new one. */
function untilDurable(node: TestServer): Promise<boolean> {
  return waitFor(
    async () => {
      const { aof_rewrite_in_progress, aof_rewrite_scheduled } = await node.info('persistence');
      return aof_rewrite_in_progress === '0' && aof_rewrite_scheduled === '0';
    },
    { description: `${node.address} to write its append-only file` },
  );
}
