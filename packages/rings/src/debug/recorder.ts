import type { Client } from '@slotwise/client';
import { messageOf, type Key } from '@slotwise/core-protocol';
import { clock, within, type Logger } from '@slotwise/pool';
import { Counts } from './counts.ts';
import type { DebugSettings } from './options.ts';
import { readHottest, writeRecords, type HotKey } from './records.ts';

const KEYS_PER_WRITE = 250;
/** How long a close waits for the last counts to be written. */
const LAST_WRITE_MS = 500;

/** Counts accesses in memory, and writes them to the debug server one batch at a time. */
export class Recorder {
  private counts: Counts;
  private server: Client | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isHurried = false;
  private lastWrite = Promise.resolve();
  /** A write that waits for the one before it, and will take all the counts there are by then. */
  private nextWrite: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly settings: DebugSettings,
    private readonly shardNames: string[],
    private readonly logger: Logger | undefined,
  ) {
    this.counts = new Counts(settings.maxKeys);
  }

  readonly note = (key: Key, slot: number): void => {
    this.counts.add(key, slot);
    if (this.timer === undefined) this.flushIn(this.settings.flushInterval);
    if (this.isHurried || !this.counts.isHalfFull) return;
    this.isHurried = true;
    this.flushIn(0);
  };

  async hotKeys(limit: number, namespace: string): Promise<HotKey[]> {
    const server = this.connection();
    await server.ready();
    await this.flush();
    return readHottest(server.with({ namespace }), limit);
  }

  async close(): Promise<void> {
    await within(LAST_WRITE_MS, this.flush());
    clock.clearTimeout(this.timer);
    this.isClosed = true;
    await this.server?.close({ timeout: 0 });
  }

  private connection(): Client {
    return (this.server ??= this.settings.connect());
  }

  private flushIn(milliseconds: number): void {
    clock.clearTimeout(this.timer);
    this.timer = clock.setTimeout(() => void this.flush(), milliseconds).unref();
  }

  /** Never rejects. */
  private flush(): Promise<void> {
    this.nextWrite ??= this.lastWrite = this.lastWrite.then(() => this.write());
    return this.nextWrite;
  }

  private async write(): Promise<void> {
    const { counts, settings, logger } = this;
    this.counts = new Counts(settings.maxKeys);
    clock.clearTimeout(this.timer);
    this.timer = this.nextWrite = undefined;
    this.isHurried = false;
    if (counts.dropped > 0) {
      logger?.warn(
        { accesses: counts.dropped },
        'the debug recorder was full and dropped accesses',
      );
    }
    const all = counts.all();
    try {
      for (let at = 0; at < all.length && !this.isClosed; at += KEYS_PER_WRITE) {
        const batch = all.slice(at, at + KEYS_PER_WRITE);
        await writeRecords(this.connection(), batch, this.shardNames, settings.ttl);
      }
    } catch (error) {
      // Not kept for another try: they may have been added already.
      logger?.warn({ reason: messageOf(error) }, 'the debug recorder could not write its counts');
    }
  }
}
