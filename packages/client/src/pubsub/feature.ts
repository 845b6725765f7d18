import { invalidArgument, isKey, itemsOf, SlotwiseError, type Key } from '@slotwise/core-protocol';
import { checkOptions, defined } from '@slotwise/pool';
import type { Feature, Parts } from '../calls/feature.ts';
import type { View } from '../calls/view.ts';
import type { SubscribeOptions } from '../contract/subscription.ts';
import { BACKLOG_DEFAULTS, BACKLOG_RULES } from '../events/backlog.ts';
import type { Listener } from '../events/emitter.ts';
import { Feed, type AnyMessage } from './feed.ts';
import { Hub } from './hub.ts';
import type { TopicKind } from './names.ts';

type Consumer = Listener<AnyMessage> | SubscribeOptions;

export function pubsub(
  parts: Parts<'router' | 'lifecycle' | 'supervisor' | 'operations' | 'observe' | 'logger'>,
): Feature {
  const hub = new Hub(parts);
  parts.observe(hub);

  /** The messages stop at once, so a server that does not confirm in time is no failure. */
  async function leave(feed: Feed): Promise<void> {
    const confirmed = hub.leave(feed);
    const bounds = feed.view.derive({ signals: undefined });
    await parts.operations
      .run(bounds, 'unsubscribe', (operation) => operation.wait(confirmed))
      .catch(() => {});
  }

  async function subscribe(
    kind: TopicKind,
    view: View,
    topics: Key | Iterable<Key>,
    given?: Consumer,
  ): Promise<Feed> {
    const consumer = given === undefined ? {} : given;
    const names = [...itemsOf(topics)];
    if (names.length === 0 || !names.every(isKey)) {
      throw invalidArgument(`${kind}() takes a name, or an array of one or more names.`);
    }
    const [listener, options] =
      typeof consumer === 'function' ? [consumer, {}] : [undefined, consumer];
    checkOptions(options, BACKLOG_RULES);
    const limits = { ...BACKLOG_DEFAULTS, ...defined(options) };

    return parts.operations.run(view, kind, async (operation) => {
      const preparing = hub.prepare(kind, names);
      if (preparing) await operation.wait(preparing);
      const feed = new Feed(parts, view, names, listener, limits, leave);
      operation.timeoutError = () => {
        const cause = hub.setback;
        const message = `${kind} timed out after ${view.timeout} ms. ${cause?.message ?? ''}`;
        return new SlotwiseError('TIMEOUT', message.trim(), { cause });
      };
      try {
        await operation.wait(hub.join(feed, kind, names));
        return feed;
      } catch (error) {
        void feed.unsubscribe();
        throw error;
      }
    });
  }

  return {
    methods: {
      subscribe: subscribe.bind(undefined, 'subscribe'),
      psubscribe: subscribe.bind(undefined, 'psubscribe'),
      ssubscribe: subscribe.bind(undefined, 'ssubscribe'),
    },
    stats: () => ({ subscriptions: hub.feeds.size }),
  };
}
