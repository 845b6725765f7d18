import { SLOT_COUNT } from '@slotwise/core-protocol';
import type { Node } from '@slotwise/pool';
import { Lane } from './lane.ts';

/** Hands out lanes, making each when it is first needed. */
export class Lanes {
  private readonly bySlot: (Lane | undefined)[];
  private readonly others = { replica: new Map<number, Lane>(), blocking: new Map<number, Lane>() };
  private readonly byNode = new WeakMap<Node, Lane>();
  private readonly spare: Lane[] = [];

  constructor(private readonly isCluster: boolean) {
    this.bySlot = new Array<Lane | undefined>(isCluster ? SLOT_COUNT : 0).fill(undefined);
  }

  ordered(slot: number): Lane {
    return (this.bySlot[slot] ??= this.spareFor(slot));
  }

  /** Such a lane only names a slot. It keeps no requests and has no state. */
  unordered(kind: 'replica' | 'blocking', slot: number): Lane {
    let lane = this.others[kind].get(slot);
    if (!lane) this.others[kind].set(slot, (lane = new Lane(kind, slot)));
    return lane;
  }

  ofNode(node: Node, isBlocking: boolean): Lane {
    if (isBlocking) return new Lane('blocking', -1, node);
    let lane = this.byNode.get(node);
    if (!lane) this.byNode.set(node, (lane = new Lane('ordered', -1, node)));
    return lane;
  }

  /** Reusing the few lanes that are busy at a time keeps them in the CPU's cache; 16,384 are not. */
  release(lane: Lane): void {
    if (!this.isCluster || lane.node !== undefined) return;
    this.bySlot[lane.slot] = lane.lastNode = undefined;
    this.spare.push(lane);
  }

  private spareFor(slot: number): Lane {
    const lane = this.spare.pop() ?? new Lane('ordered', slot);
    lane.slot = slot;
    return lane;
  }
}
