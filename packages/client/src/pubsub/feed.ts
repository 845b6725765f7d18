import { AsyncResource } from 'node:async_hooks';
import { inspect } from 'node:util';
import {
  bytesOf,
  invalidArgument,
  isKey,
  itemsOf,
  keyId,
  textOf,
  type Key,
  type SlotwiseError,
} from '@slotwise/core-protocol';
import { clock } from '@slotwise/pool';
import { decodeValue } from '../calls/codec.ts';
import type { Parts } from '../calls/feature.ts';
import { stripped } from '../calls/namespace.ts';
import type { View } from '../calls/view.ts';
import type {
  Message,
  SubscribeOptions,
  Subscription,
  SubscriptionEvents,
} from '../contract/subscription.ts';
import { Backlog } from '../events/backlog.ts';
import { callSafely, Emitter, type Listener } from '../events/emitter.ts';
import { confineNotification, type TopicKind } from './names.ts';

/** What kind of topic a message came from. */
interface Source {
  readonly kind: TopicKind;
  readonly isNotification: boolean;
}

export type AnyMessage = Message<unknown, Key>;

/** One caller's subscription: turns raw messages into that view's, and hands them over. */
export class Feed implements Subscription<unknown, Key> {
  private readonly events: Emitter<SubscriptionEvents>;
  private readonly backlog: Backlog<AnyMessage>;
  /** The subscriber's, for its listener and its codec. The socket's is whoever subscribed first. */
  private readonly context = new AsyncResource('slotwise:subscription');
  private readonly unreported = new Map<SubscriptionEvents['gap']['reason'], number>();
  private ending: SubscriptionEvents['end'] | undefined;
  private leaving: Promise<void> | undefined;

  constructor(
    private readonly parts: Parts<'supervisor' | 'logger'>,
    readonly view: View,
    private readonly names: readonly Key[],
    private readonly listener: Listener<AnyMessage> | undefined,
    limits: Required<SubscribeOptions>,
    private readonly leave: (feed: Feed) => Promise<void>,
  ) {
    this.events = new Emitter(['gap', 'end'], parts.logger);
    this.backlog = new Backlog(limits, () => this.reportGap('overflow'));
    if (view.signals) parts.supervisor.signals.listen(view.signals, this);
  }

  on<Name extends keyof SubscriptionEvents>(
    event: Name,
    listener: Listener<SubscriptionEvents[Name]>,
  ) {
    this.events.on(event, listener);
    return this;
  }

  off<Name extends keyof SubscriptionEvents>(
    event: Name,
    listener: Listener<SubscriptionEvents[Name]>,
  ) {
    this.events.off(event, listener);
    return this;
  }

  unsubscribe(...given: unknown[]): Promise<void> {
    // It often serves as an event's listener, so only some of its own names show a misunderstanding.
    const named = new Set(given.flatMap(itemsOf).filter(isKey).map(keyId));
    const count = named.size > 0 ? this.names.filter((name) => named.has(keyId(name))).length : 0;
    if (count > 0 && count < this.names.length)
      return Promise.reject(
        invalidArgument(
          'unsubscribe() ends the whole subscription. Subscribe to channels apart to leave them apart.',
        ),
      );
    this.end();
    return (this.leaving ??= this.leave(this));
  }

  abort(): void {
    void this.unsubscribe();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.unsubscribe();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<AnyMessage, void> {
    try {
      for (;;) {
        if (this.backlog.length > 0) yield this.backlog.take();
        else if (this.ending?.error) throw this.ending.error;
        else if (this.ending) return;
        else await this.backlog.wait();
      }
    } finally {
      await this.unsubscribe();
    }
  }

  receive(topic: Source, name: Key, channel: Key, payload: Key): void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- a closure for each message would cost more
    this.context.runInAsyncScope(this.handOver, this, topic, name, channel, payload);
  }

  private handOver(topic: Source, name: Key, channel: Key, payload: Key): void {
    let message;
    try {
      message = this.present(topic, channel, payload);
    } catch (err) {
      this.parts.logger?.warn({ err }, 'dropped a message that the codec cannot decode');
      return this.reportGap('undecodable');
    }
    if (message === undefined) return;
    if (topic.kind === 'psubscribe') message.pattern = this.text(name);
    if (this.listener) callSafely(this.listener, message, this.parts.logger);
    else this.backlog.add(message, channel.length + payload.length);
  }

  /** Gaps of one kind that come together are reported as one. */
  reportGap(reason: SubscriptionEvents['gap']['reason']): void {
    const count = this.unreported.get(reason) ?? 0;
    this.unreported.set(reason, count + 1);
    if (count > 0) return;
    clock.queueMicrotask(() => {
      const dropped = this.unreported.get(reason);
      this.unreported.delete(reason);
      this.events.emit('gap', reason === 'resubscribed' ? { reason } : { reason, dropped });
    });
  }

  end(error?: SlotwiseError): void {
    if (this.ending) return;
    this.ending = error ? { error } : {};
    if (this.view.signals) this.parts.supervisor.signals.unlisten(this.view.signals, this);
    this.events.emit('end', this.ending);
    this.backlog.wakeAll();
  }

  /** The whole client can be reached from here, and its queued commands may hold secrets. */
  toJSON(): object {
    return { namespace: this.view.namespace };
  }

  [inspect.custom](): object {
    return this.toJSON();
  }

  private present(topic: Source, channel: Key, payload: Key): AnyMessage | undefined {
    const { namespace, codec } = this.view;
    if (topic.isNotification) {
      const own = confineNotification(namespace, bytesOf(channel), bytesOf(payload));
      return own && { channel: this.text(own.channel), message: this.text(own.message) };
    }
    const stored = this.text(payload);
    return {
      channel: namespace === '' ? this.text(channel) : stripped(namespace, this.text(channel)),
      message: codec ? decodeValue(codec, stored) : stored,
    };
  }

  /** A Buffer is copied, since other subscriptions get the same message. */
  private text(raw: Key): string | Buffer {
    return this.view.binary ? Buffer.from(raw) : textOf(raw);
  }
}
