import { inspect } from 'node:util';
import type { Key, SlotwiseError } from '@slotwise/core-protocol';
import { clock, type Logger, type NodeInfo } from '@slotwise/pool';
import type { Monitor, MonitorEntry, MonitorEvents } from '../contract/monitor.ts';
import type { SubscribeOptions } from '../contract/subscription.ts';
import { Backlog } from '../events/backlog.ts';
import { Emitter, type Listener } from '../events/emitter.ts';
import { parseEntry } from './entry.ts';

type Loss = 'overflow' | 'undecodable';

/** The caller's side of a monitor. Lines are parsed when read, so dropping one costs little. */
export class Stream implements Monitor<Key> {
  private readonly events: Emitter<MonitorEvents>;
  private readonly backlog: Backlog<{ node: NodeInfo; line: string }>;
  private readonly unreported = new Map<Loss, number>();
  private ending: MonitorEvents['end'] | undefined;

  constructor(
    private readonly settings: Required<SubscribeOptions> & { binary: boolean },
    private readonly onEnd: () => void,
    logger: Logger | undefined,
  ) {
    this.events = new Emitter(['gap', 'end'], logger);
    this.backlog = new Backlog(settings, () => this.reportLoss('overflow'));
  }

  on<Name extends keyof MonitorEvents>(event: Name, listener: Listener<MonitorEvents[Name]>) {
    this.events.on(event, listener);
    return this;
  }

  off<Name extends keyof MonitorEvents>(event: Name, listener: Listener<MonitorEvents[Name]>) {
    this.events.off(event, listener);
    return this;
  }

  close(): Promise<void> {
    this.end();
    return Promise.resolve();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<MonitorEntry<Key>, void> {
    try {
      for (;;) {
        if (this.backlog.length > 0) {
          const { line, node } = this.backlog.take();
          const entry = parseEntry(line, node, this.settings.binary);
          if (entry) yield entry;
          else this.reportLoss('undecodable');
        } else if (this.ending?.error) throw this.ending.error;
        else if (this.ending) return;
        else await this.backlog.wait();
      }
    } finally {
      this.end();
    }
  }

  receive(node: NodeInfo, line: string): void {
    if (!this.ending) this.backlog.add({ node, line }, line.length);
  }

  reportReconnection(node: NodeInfo): void {
    this.events.emit('gap', { reason: 'reconnected', node });
  }

  end(error?: SlotwiseError): void {
    if (this.ending) return;
    this.ending = error ? { error } : {};
    this.onEnd();
    this.events.emit('end', this.ending);
    this.backlog.wakeAll();
  }

  /** The backlog holds other clients' commands, which may hold secrets. */
  toJSON(): object {
    return {};
  }

  [inspect.custom](): object {
    return this.toJSON();
  }

  /** Losses of one kind that come together are reported as one. */
  private reportLoss(reason: Loss): void {
    const count = this.unreported.get(reason) ?? 0;
    this.unreported.set(reason, count + 1);
    if (count > 0) return;
    clock.queueMicrotask(() => {
      this.events.emit('gap', { reason, dropped: this.unreported.get(reason) });
      this.unreported.delete(reason);
    });
  }
}
