import { defineScript, type Client } from 'slotwise';
import { FLAW_CODE, tokenOf, type CallKind, type Step } from '../model/history.ts';
import { commandOf, write, type Context } from './context.ts';
import type { Plan } from './recorder.ts';

const APPEND_TO_EACH = `
  local lengths = {}
  for i, key in ipairs(KEYS) do lengths[i] = redis.call('APPEND', key, ARGV[i]) end`;

const SCRIPTS = {
  short: defineScript<number[]>(`${APPEND_TO_EACH} return lengths`),
  // A client may treat a body that is costly to send in another way.
  long: defineScript<number[]>(`--${'.'.repeat(2100)}${APPEND_TO_EACH} return lengths`),
  flawed: defineScript<number[]>(
    `${APPEND_TO_EACH} return redis.error_reply('${FLAW_CODE} as was planned')`,
  ),
};

export function script(redis: Client, keys: string[], name: keyof typeof SCRIPTS = 'short'): Plan {
  return {
    steps: keys.map((key) => ({ ...write(key), ...(name === 'flawed' && { flaw: 'run' }) })),
    send: (...steps) => redis.run(SCRIPTS[name], { keys, args: steps.map(tokenOf) }),
  };
}

export function transaction(redis: Client, keys: string[], flaw?: Step['flaw']): Plan {
  // The first lacks an argument, and the second meets text.
  const flaws = { queue: ['APPEND', keys[0]!], run: ['INCR', keys[0]!] };
  return {
    steps: keys.map((key) => ({ ...write(key), ...(flaw && { flaw }) })),
    async send(...steps) {
      const replies = await redis.transaction([
        ...steps.map(commandOf),
        ...(flaw ? [flaws[flaw]] : []),
      ]);
      if (flaw && !(replies.at(-1) instanceof Error)) return steps.map(() => replies);
      return replies;
    },
  };
}

/** Calls to make at once. Each writes a key of its own, and one that they all share. */
export function overlapping({ redis, keys, random, tag }: Context): [CallKind, Plan][] {
  const shared = random.pick(keys.logs(tag));
  return Array.from({ length: random.between(2, 8) }, () => {
    const both = [keys.cell(tag), shared];
    const isFlawed = random.chance(8);
    if (random.chance(50)) {
      const flaw = isFlawed ? random.pick(['queue', 'run'] as const) : undefined;
      return ['transaction', transaction(redis, both, flaw)];
    }
    const name = isFlawed ? 'flawed' : random.pick(['short', 'short', 'long'] as const);
    return ['script', script(redis, both, name)];
  });
}
