import type { Key } from '@slotwise/core-protocol';
import type { Node } from '@slotwise/pool';
import type { Feed } from './feed.ts';
import { idOf, isNotification, isText, type TopicKind } from './names.ts';

/** A node's connection for listening, as a topic sees it. */
export interface Place {
  readonly node: Node;
  readonly isUnreachable: boolean;
  /** The topic's messages stop at once. Resolves when the server knows, or the link is gone. */
  remove(topic: Topic): Promise<void>;
}

/** A channel or pattern on the server, which any number of subscriptions share. */
export class Topic {
  readonly id: string;
  needsBytes: boolean;
  /** Keyspace notifications, which each node sends only to its own subscribers. */
  readonly isNotification: boolean;
  /** Each subscription, with the name that it knows the topic by. */
  readonly feeds = new Map<Feed, Key>();
  /** Where it is subscribed, and whether the server has confirmed that. */
  readonly places = new Map<Place, boolean>();

  constructor(
    readonly kind: TopicKind,
    readonly name: Buffer,
  ) {
    this.id = idOf(name);
    this.needsBytes = !isText(this.id);
    this.isNotification = isNotification(kind, name);
  }

  add(feed: Feed, name: Key): void {
    this.feeds.set(feed, name);
    this.needsBytes ||= feed.view.binary;
  }

  /** Confirmed somewhere, and everywhere else that can be reached. */
  get isLive(): boolean {
    const places = [...this.places];
    return (
      places.some(([, isConfirmed]) => isConfirmed) &&
      places.every(([subscriber, isConfirmed]) => isConfirmed || subscriber.isUnreachable)
    );
  }
}
