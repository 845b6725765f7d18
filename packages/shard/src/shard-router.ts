import type { Router, RouterHost } from '@slotwise/dispatch';
import type { Key } from '@slotwise/core-protocol';
import { anyReady, type Node } from '@slotwise/pool';
import type { WeightedShard } from './algorithms/algorithm.ts';
import { drawByWeight } from './algorithms/random.ts';
import type { Layout } from './layout.ts';

interface Member extends WeightedShard {
  readonly node: Node;
}

const isUp = ({ node }: Member) => node.state === 'up';
const isAny = () => true;

/** A slot is a shard's index. Keys of a shard that is down are never sent to another. */
export class ShardRouter implements Router {
  readonly mode = 'shards';
  readonly interchangeable: boolean;
  onKey: Router['onKey'] = undefined;
  private readonly members: Member[];
  private readonly all: Node[];

  constructor(
    host: RouterHost,
    readonly layout: Layout,
  ) {
    this.interchangeable = layout.isRandom;
    this.members = layout.shards.map(({ name, weight, endpoint }) => {
      return { name, weight, node: host.createNode(name, endpoint, 'primary') };
    });
    this.all = this.members.map(({ node }) => node);
  }

  start(): Promise<void> {
    return anyReady(this.all, 'No shard could be reached.');
  }

  nodes(): readonly Node[] {
    return this.all;
  }

  slotOf(key: Key): number {
    if (!this.interchangeable) return this.layout.indexOf(key);
    const live = drawByWeight(this.members, isUp);
    return live < 0 ? drawByWeight(this.members, isAny) : live;
  }

  anySlot(): number {
    return Math.max(this.members.findIndex(isUp), 0);
  }

  nodeFor(slot: number): Node {
    const node = this.all[slot]!;
    if (!this.interchangeable || node.state === 'up') return node;
    // For calls that were drawn for this shard before it went down.
    return this.members.find(isUp)?.node ?? node;
  }

  refresh(): Promise<void> {
    return Promise.resolve();
  }
}
