import { SLOT_COUNT } from '@slotwise/core-protocol';
import type { Node } from '@slotwise/pool';
import type { SlotRange } from './slot-map.ts';

export interface Shard {
  readonly primary: Node;
  readonly replicas: readonly Node[];
  /** One of its slots, for commands without keys. */
  readonly sampleSlot: number;
}

/** Who serves each slot. A refresh makes a new one; a MOVED patches this one. */
export class Topology {
  readonly owners = new Array<Shard | undefined>(SLOT_COUNT).fill(undefined);
  readonly shards = new Map<Node, Shard>();
  /** Primaries first. */
  readonly nodes: Node[];
  private readonly fingerprint: string;
  private isPatched = false;

  constructor(ranges: readonly SlotRange<Node>[] = []) {
    const primaries = new Set(ranges.map(({ primary }) => primary));
    for (const { first, last, primary, replicas } of ranges) {
      const shard = this.shards.get(primary) ?? {
        primary,
        replicas: replicas.filter((node) => !primaries.has(node)),
        sampleSlot: first,
      };
      this.shards.set(primary, shard);
      this.owners.fill(shard, first, last + 1);
    }
    this.nodes = [...new Set([...primaries, ...ranges.flatMap(({ replicas }) => replicas)])];
    const names = (nodes: Node[]) =>
      nodes
        .map(({ name }) => name)
        .sort()
        .join();
    this.fingerprint = ranges
      .map(
        ({ first, last, primary, replicas }) =>
          `${first}-${last} ${primary.name} ${names(replicas)}`,
      )
      .join(';');
  }

  patch(slot: number, primary: Node): void {
    if (this.owners[slot]?.primary === primary) return;
    this.owners[slot] = this.shards.get(primary) ?? { primary, replicas: [], sampleSlot: slot };
    this.isPatched = true;
  }

  differsFrom(other: Topology): boolean {
    return this.isPatched || other.isPatched || this.fingerprint !== other.fingerprint;
  }

  /** Whether it gives up a slot, or takes one from a working node for one that is not. */
  isWorseThan(current: Topology): boolean {
    return current.owners.some((old, slot) => {
      const primary = this.owners[slot]?.primary;
      return old && (!primary || (!primary.isResponsive && old.primary.state === 'up'));
    });
  }
}
