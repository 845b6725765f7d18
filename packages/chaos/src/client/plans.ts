import { defineScript, type Client } from 'slotwise';
import { tokenOf, type CallKind, type Step } from '../model/history.ts';
import { MULTI_KEY_TAGS, TAGS, type Keyspace } from '../model/keyspace.ts';
import type { Random } from '../model/random.ts';
import type { Plan } from './recorder.ts';

interface Context {
  redis: Client;
  keys: Keyspace;
  random: Random;
  tag: string;
}

const BLOCK_MS = 100;

const appendToEach = defineScript<number[]>(`
  local lengths = {}
  for i, key in ipairs(KEYS) do lengths[i] = redis.call('APPEND', key, ARGV[i]) end
  return lengths`);

const write = (key: string) => ({ action: 'write', key }) as const;
const read = (key: string) => ({ action: 'read', key }) as const;
const keysOf = (steps: Step[]) => steps.map(({ key }) => key);

/** A read's end offset is its id, which shows on the wire how often it was sent. */
const commandOf = (step: Step) =>
  step.action === 'read' ? ['GETRANGE', step.key, 0, step.id] : ['APPEND', step.key, tokenOf(step)];

const anyLog = ({ keys, random }: Context, tag: string) => random.pick(keys.logs(tag));

/** Both logs where the tag allows it; elsewhere one log, twice. */
function twoLogs(context: Context): string[] {
  const { keys, tag } = context;
  return MULTI_KEY_TAGS.includes(tag)
    ? keys.logs(tag)
    : Array<string>(2).fill(anyLog(context, tag));
}

export function mget(redis: Client, keys: string[]): Plan {
  return { steps: keys.map(read), send: () => redis.mget(keys) };
}

export const PLANS: Record<CallKind, (context: Context) => Plan> = {
  append: (context) => ({
    steps: [write(anyLog(context, context.tag))],
    send: async (step) => [await context.redis.append(step.key, tokenOf(step))],
  }),

  read: (context) => ({
    steps: [read(anyLog(context, context.tag))],
    send: async (step) => [await context.redis.q(commandOf(step))],
  }),

  mset: ({ redis, keys, random }) => ({
    steps: random.sample(TAGS, 3).map((tag) => write(keys.cell(tag))),
    async send(...steps) {
      const reply = await redis.mset(steps.map((step) => [step.key, tokenOf(step)] as const));
      return steps.map(() => reply);
    },
  }),

  mget: (context) =>
    mget(
      context.redis,
      context.random.sample(TAGS, 3).map((tag) => anyLog(context, tag)),
    ),

  pipeline: (context) => ({
    steps: Array.from({ length: context.random.between(2, 8) }, () => {
      const key = anyLog(context, context.random.pick([context.tag, context.random.pick(TAGS)]));
      return context.random.chance(70) ? write(key) : read(key);
    }),
    async send(...steps) {
      const pipeline = context.redis.pipeline();
      for (const step of steps) pipeline.q(commandOf(step));
      const results = await pipeline.settle();
      return results.map((each) =>
        each.status === 'fulfilled' ? each.value : (each.reason as Error),
      );
    },
  }),

  transaction: (context) => ({
    steps: twoLogs(context).map(write),
    send: (...steps) => context.redis.transaction(steps.map(commandOf)),
  }),

  script: (context) => ({
    steps: twoLogs(context).map(write),
    send: (...steps) =>
      context.redis.run(appendToEach, { keys: keysOf(steps), args: steps.map(tokenOf) }),
  }),

  // These two rewrite the whole value, so a commit that should have been refused erases others' writes.
  watch: (context) => ({
    steps: twoLogs(context).map(write),
    async send(first, second) {
      const { value, replies } = await context.redis.watch(first.key, async (reader, writer) => {
        const next = `${(await reader.get(first.key)) ?? ''}${tokenOf(first)}`;
        writer.set(first.key, next).append(second.key, tokenOf(second));
        return next.length;
      });
      return [value, replies[1]];
    },
  }),

  updateKey: (context) => ({
    steps: [write(anyLog(context, context.tag))],
    async send(step) {
      const next = await context.redis.updateKey(step.key, (old) => `${old ?? ''}${tokenOf(step)}`);
      return [next.length];
    },
  }),

  push: ({ redis, keys, tag }) => ({
    steps: [{ action: 'push', key: keys.queue(tag) }],
    send: async (step) => [await redis.rpush(step.key, tokenOf(step))],
  }),

  pop: ({ redis, keys, tag }) => ({
    steps: [{ action: 'pop', key: keys.queue(tag) }],
    blockTime: BLOCK_MS,
    send: async (step) => [(await redis.blpop(step.key, BLOCK_MS / 1000))?.value ?? null],
  }),
};
