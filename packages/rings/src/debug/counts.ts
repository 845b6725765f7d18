import type { Key } from '@slotwise/core-protocol';
import { canonicalKey } from '@slotwise/shard';

export interface Count {
  key: Key;
  slot: number;
  accesses: number;
  lastAccess: number;
}

/** The total length of the keys held. */
const MAX_KEY_UNITS = 16 * 1024 * 1024;
/** No well-formed string starts with this. */
const BINARY_MARK = '\udc00';

/** Accesses that have not been written yet, by shard and key, in bounded memory. */
export class Counts {
  size = 0;
  /** Accesses that did not fit. */
  dropped = 0;
  private keyUnits = 0;
  private readonly bySlot: (Map<string, Count> | undefined)[] = [];

  constructor(private readonly maxKeys: number) {}

  get isHalfFull(): boolean {
    return this.size * 2 >= this.maxKeys || this.keyUnits * 2 >= MAX_KEY_UNITS;
  }

  add(given: Key, slot: number): void {
    const key = canonicalKey(given);
    const id = typeof key === 'string' ? key : BINARY_MARK + key.toString('latin1');
    const counts = (this.bySlot[slot] ??= new Map<string, Count>());
    const count = counts.get(id);
    if (count) {
      count.accesses++;
      count.lastAccess = Date.now();
    } else if (this.size < this.maxKeys && this.keyUnits + id.length <= MAX_KEY_UNITS) {
      this.size++;
      this.keyUnits += id.length;
      // The caller may reuse its bytes.
      const kept = typeof key === 'string' ? key : Buffer.from(key);
      counts.set(id, { key: kept, slot, accesses: 1, lastAccess: Date.now() });
    } else this.dropped++;
  }

  all(): Count[] {
    return this.bySlot.flatMap((counts) => [...(counts?.values() ?? [])]);
  }
}
