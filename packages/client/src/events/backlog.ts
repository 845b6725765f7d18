import { Queue, rule } from '@slotwise/pool';
import type { SubscribeOptions } from '../contract/subscription.ts';

export const BACKLOG_DEFAULTS = {
  maxBufferedMessages: 100_000,
  maxBufferedBytes: 32 * 1024 * 1024,
};
export const BACKLOG_RULES = {
  maxBufferedMessages: rule.integer(1),
  maxBufferedBytes: rule.integer(1),
};

/** What has arrived for an iterator and is not read yet. Beyond its limits, the oldest is dropped. */
export class Backlog<Item> {
  private readonly entries = new Queue<{ item: Item; size: number }>();
  private readonly readers = new Queue<() => void>();
  private bytes = 0;

  constructor(
    private readonly limits: Required<SubscribeOptions>,
    private readonly onDropped: () => void,
  ) {}

  get length(): number {
    return this.entries.length;
  }

  add(item: Item, size: number): void {
    const { entries, limits } = this;
    entries.push({ item, size });
    this.bytes += size;
    while (
      entries.length > limits.maxBufferedMessages ||
      (this.bytes > limits.maxBufferedBytes && entries.length > 1)
    ) {
      this.take();
      this.onDropped();
    }
    this.readers.shift()?.();
  }

  take(): Item {
    const { item, size } = this.entries.shift()!;
    this.bytes -= size;
    return item;
  }

  /** Resolves at the next item, or at `wakeAll`. */
  wait(): Promise<void> {
    return new Promise((wake) => this.readers.push(wake));
  }

  wakeAll(): void {
    for (const wake of this.readers.drain()) wake();
  }
}
