import { GAUGES, LEDGER, STONES } from '../model/fixtures.ts';
import { anyLog, read, type Context } from './context.ts';
import type { Plan } from './recorder.ts';

/** Reads what another client writes, or what this one does. */
export function cached(context: Context): Plan {
  const { redis, random, tag } = context;
  const step = random.chance(60)
    ? ({ action: 'look', key: random.pick(GAUGES) } as const)
    : read(anyLog(context, tag));
  return {
    steps: [{ ...step, via: 'cache' }],
    send: async ({ key }) => [await redis.with({ cache: true }).get(key)],
  };
}

/** Asks for a replica whatever the client's own `readFrom` is, so that every run has such reads. */
export function replica({ redis, random }: Context): Plan {
  const view = redis.with({ readFrom: 'prefer-replica' });
  return {
    steps: [{ action: 'look', key: random.pick(STONES), via: 'replica' }],
    send: async ({ key }) => [await view.get(key)],
  };
}

export function scan({ redis, random }: Context): Plan {
  return {
    steps: [{ action: 'scan', key: random.pick([LEDGER, '*stone*']) }],
    // Each page has a deadline of its own.
    blockTime: Infinity,
    async send({ key }) {
      const found = new Set<string>();
      if (key === LEDGER) {
        for await (const { field } of redis.scanHash(key, { count: 20 })) found.add(field);
      } else {
        for await (const name of redis.scanKeys({ match: key, count: 200 })) found.add(name);
      }
      return [[...found].join(' ')];
    },
  };
}
