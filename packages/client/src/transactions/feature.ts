import { invalidArgument, isKey, itemsOf, type Argument, type Key } from '@slotwise/core-protocol';
import type { Feature, Parts } from '../calls/feature.ts';
import type { View } from '../calls/view.ts';
import type { Expiry } from '../contract/client.ts';
import { Turns } from './turns.ts';
import { fieldUpdate, keyUpdate, type Update } from './update.ts';
import { Watch, type WatchCallback } from './watch.ts';

export function transactions(parts: Parts<'router' | 'planner' | 'port' | 'operations'>): Feature {
  const turns = new Turns();

  async function run<Value>(
    view: View,
    watched: Key | Iterable<Key>,
    callback: WatchCallback<Value>,
    queuesAtOnce: boolean,
  ) {
    const keys = [...itemsOf(watched)];
    if (keys.length === 0 || !keys.every(isKey))
      throw invalidArgument('watch() needs one or more keys.');
    if (typeof callback !== 'function') throw invalidArgument('watch() needs a callback.');
    return parts.operations.run(view, 'The transaction', (operation) =>
      new Watch(parts, turns, view, operation, keys, callback).run(queuesAtOnce),
    );
  }

  return {
    methods: {
      watch: (view, keys: Key | Key[], callback: WatchCallback<unknown>) =>
        run(view, keys, callback, false),
      updateKey: async (view, key: Key, change: Update, expiry?: Expiry) =>
        (await run(view, key, keyUpdate(key, change, expiry), true)).value,
      updateHashField: async (view, key: Key, field: Argument, change: Update) =>
        (await run(view, key, fieldUpdate(key, field, change), true)).value,
    },
  };
}
