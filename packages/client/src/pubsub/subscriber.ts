import {
  keySlot,
  parseRedirect,
  ReplyError,
  textOf,
  type Key,
  type Reply,
} from '@slotwise/core-protocol';
import { Queue, SteadyLink, type Link, type Node } from '@slotwise/pool';
import { idOf, type TopicKind } from './names.ts';
import type { Place, Topic } from './topic.ts';

export interface SubscriberListener {
  onConfirmed(topic: Topic): void;
  /** The server refused the topic, or with no error ended it, as it does when a slot moves. */
  onLost(subscriber: Subscriber, topic: Topic, error?: ReplyError): void;
  onDown(subscriber: Subscriber): void;
  onIdle(subscriber: Subscriber): void;
}

interface Awaited {
  topic: Topic;
  verb: string;
  done?: () => void;
}

/** One node's connection for listening, and the topics placed on it. */
export class Subscriber implements Place {
  /** The last failure, and how much the link that it left silent had read by then. */
  private trouble: { error: Error; reads?: number } | undefined;
  private readonly topics: Record<TopicKind, Map<string, Topic>> = {
    subscribe: new Map(),
    psubscribe: new Map(),
    ssubscribe: new Map(),
  };
  private readonly awaited = new Queue<Awaited>();
  private readonly steady: SteadyLink;
  private needsBytes = false;

  constructor(
    readonly node: Node,
    private readonly listener: SubscriberListener,
  ) {
    this.steady = new SteadyLink(node.endpoint, {
      onOpen: (link) => this.onOpen(link),
      onFrame: (frame) => this.onFrame(frame),
      onDown: (error) => this.onDown(error),
      onUnreachable: (error) => this.onUnreachable(error),
    });
  }

  /** Why the node cannot be listened to, while it cannot. */
  get failure(): Error | undefined {
    const { trouble } = this;
    return trouble && trouble.reads === this.steady.link?.reads ? trouble.error : undefined;
  }

  get isUnreachable(): boolean {
    return this.failure !== undefined || !this.node.isResponsive;
  }

  get isIdle(): boolean {
    return this.awaited.length === 0 && Object.values(this.topics).every(({ size }) => size === 0);
  }

  add(topic: Topic): void {
    if (topic.needsBytes) this.readBytes();
    if (topic.places.has(this)) return;
    topic.places.set(this, false);
    this.topics[topic.kind].set(topic.id, topic);
    this.send(topic, topic.kind);
  }

  remove(topic: Topic): Promise<void> {
    this.forget(topic);
    return new Promise((done) => {
      this.send(topic, topic.kind.replace('sub', 'unsub'), done);
      if (this.isIdle) this.listener.onIdle(this);
    });
  }

  close(): void {
    this.steady.close();
    for (const { done } of this.awaited.drain()) done?.();
  }

  private all(): Topic[] {
    return Object.values(this.topics).flatMap((topics) => [...topics.values()]);
  }

  private forget(topic: Topic): void {
    topic.places.delete(this);
    this.topics[topic.kind].delete(topic.id);
  }

  /** One topic for each command, so that each answer belongs to exactly one. */
  private send(topic: Topic, verb: string, done?: () => void): void {
    if (!this.steady.link) return done?.();
    this.awaited.push({ topic, verb, done });
    this.steady.send([verb, topic.name]);
  }

  /** Text is much faster to parse, so Buffers are made only once some topic needs them. */
  private readBytes(): void {
    this.needsBytes = true;
    const parser = this.steady.link?.parser;
    if (parser) parser.binary = parser.binaryPushes = true;
  }

  private onOpen({ parser }: Link): void {
    this.trouble = undefined;
    parser.binary = parser.binaryPushes = this.needsBytes;
    for (const topic of this.all()) this.send(topic, topic.kind);
  }

  private onDown(error: Error): void {
    this.trouble = { error };
    for (const topic of this.all()) topic.places.set(this, false);
    for (const { done } of this.awaited.drain()) done?.();
    this.listener.onDown(this);
    if (this.isIdle) this.listener.onIdle(this);
  }

  private onUnreachable(error: Error): void {
    this.trouble = { error, reads: this.steady.link!.reads };
    this.listener.onDown(this);
    // Confirmations of what was removed may never come.
    if (this.all().length === 0) this.listener.onIdle(this);
  }

  private onFrame(frame: Reply): void {
    if (frame instanceof ReplyError) return this.onError(frame);
    if (!Array.isArray(frame) || frame.length < 3) return;
    const parts = frame as (string | Buffer)[];
    const verb = textOf(parts[0]!);
    const id = idOf(parts[1] ?? '');
    const { subscribe, psubscribe, ssubscribe } = this.topics;
    if (verb === 'message') deliver(subscribe.get(id), parts[1]!, parts[2]!);
    else if (verb === 'smessage') deliver(ssubscribe.get(id), parts[1]!, parts[2]!);
    else if (verb === 'pmessage') deliver(psubscribe.get(id), parts[2]!, parts[3]!);
    else this.onConfirmation(verb, id);
  }

  private onConfirmation(verb: string, id: string): void {
    const next = this.awaited.peek();
    if (next?.verb === verb && next.topic.id === id) {
      this.answer(next, () => {
        next.topic.places.set(this, true);
        this.listener.onConfirmed(next.topic);
      });
    } else if (verb === 'sunsubscribe') {
      const topic = this.topics.ssubscribe.get(id);
      if (topic?.places.get(this)) this.lose(topic);
    }
  }

  private onError(error: ReplyError): void {
    const next = this.awaited.peek();
    const redirect = parseRedirect(error.message);
    // When the server's own sunsubscribe crosses ours, the answer to ours is left over.
    if (!next || (redirect && redirect.slot !== keySlot(next.topic.name))) return;
    this.answer(next, () => this.lose(next.topic, error));
  }

  /** `apply` runs only for a subscribe whose topic still waits for it. */
  private answer({ topic, done }: Awaited, apply: () => void): void {
    this.awaited.shift();
    if (done) done();
    else if (topic.places.get(this) === false) apply();
    if (this.isIdle) this.listener.onIdle(this);
  }

  private lose(topic: Topic, error?: ReplyError): void {
    this.forget(topic);
    this.listener.onLost(this, topic, error);
    if (this.isIdle) this.listener.onIdle(this);
  }
}

function deliver(topic: Topic | undefined, channel: Key, message: Key): void {
  if (topic === undefined) return;
  // A copy, since a listener may subscribe or unsubscribe.
  for (const feed of [...topic.feeds.keys()]) {
    const name = topic.feeds.get(feed);
    if (name !== undefined) feed.receive(topic, name, channel, message);
  }
}
