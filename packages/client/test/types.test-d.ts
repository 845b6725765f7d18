import {
  defineScript,
  hasCode,
  json,
  type Batch,
  type Client,
  type Codec,
  type Coded,
  type Plain,
} from 'slotwise';
import { expectTypeOf } from 'vitest';

// Compiled by types.test.ts, never run.

interface User {
  name: string;
}

declare const redis: Client;
declare const maybe: boolean;
declare const user: User;

expectTypeOf(await redis.get('k')).toEqualTypeOf<string | null>();
expectTypeOf(await redis.set('k', 'v', { ex: 60, nx: true })).toEqualTypeOf<'OK' | null>();
expectTypeOf(await redis.set('k', 'v', { get: true })).toEqualTypeOf<string | null>();
expectTypeOf(await redis.mget(['a', 'b'])).toEqualTypeOf<(string | null)[]>();
expectTypeOf(await redis.hgetall('h')).toEqualTypeOf<Record<string, string>>();
expectTypeOf(await redis.hset('h', user)).toEqualTypeOf<number>();
expectTypeOf(await redis.zrange('z', 0, -1)).toEqualTypeOf<string[]>();
expectTypeOf(await redis.zrange('z', 0, -1, { withScores: true })).toEqualTypeOf<
  { member: string; score: number }[]
>();
expectTypeOf(await redis.zrange('z', 0, -1, { withScores: maybe })).toEqualTypeOf<
  string[] | { member: string; score: number }[]
>();
expectTypeOf(await redis.blpop(['a', 'b'], 5)).toEqualTypeOf<{
  key: string;
  value: string;
} | null>();
expectTypeOf(await redis.run(defineScript<number>('return 1'))).toEqualTypeOf<number>();
expectTypeOf(
  await redis.updateHashField('h', 'n', (old) => Number(old) + 1),
).toEqualTypeOf<number>();

// @ts-expect-error ex and px exclude each other
await redis.set('k', 'v', { ex: 1, px: 1 });
// @ts-expect-error the value is missing
await redis.set('k');
// @ts-expect-error a surplus argument
await redis.get('a', 'b');
// @ts-expect-error an unknown option
await redis.set('k', 'v', { expires: 1 });
// @ts-expect-error an object needs a codec
await redis.set('k', user);
// @ts-expect-error a field's value is not an argument
await redis.hset('h', { nested: user });
// @ts-expect-error not pairs
await redis.hset('h', ['name', 'Ada']);
await redis.zadd('z', [['ada', 1]]);
await redis.mset(new Map([['a', 1]]));
await redis.mset({} as Record<string, string>);
// @ts-expect-error a score is not a number
await redis.zadd('z', { ada: 'high' });
// @ts-expect-error withScores needs a count
await redis.zrandmember('z', { withScores: true });
// @ts-expect-error an unknown view option
redis.with({ timeout: 1, binry: true });

const steps = redis
  .pipeline()
  .get('a')
  .incr('b')
  .map((n) => n > 0)
  .value('local' as const);
expectTypeOf(await steps.exec()).toEqualTypeOf<[string | null, boolean, 'local']>();
expectTypeOf(await redis.multi().incr('a').settle()).toEqualTypeOf<
  [PromiseSettledResult<number>]
>();

const grown = redis.pipeline();
for (const key of ['a', 'b']) grown.get(key);
expectTypeOf(await grown.exec()).toEqualTypeOf<unknown[]>();
expectTypeOf(steps).toExtend<Batch>();

const users = redis.with({ codec: json as Codec<User> });
expectTypeOf(redis.with({ timeout: 1, namespace: 'a:' })).toEqualTypeOf<Client>();
expectTypeOf(redis.with({ binary: true })).toEqualTypeOf<Client<Plain<Buffer>>>();
expectTypeOf(users).toEqualTypeOf<Client<Coded<User>>>();
expectTypeOf(
  await redis.with({ binary: true }).with({ bigint: true }).pipeline().get('a').incr('b').exec(),
).toEqualTypeOf<[Buffer | null, bigint]>();
expectTypeOf(await redis.with({ binary: true }).with({ binary: false }).get('a')).toEqualTypeOf<
  string | null
>();
expectTypeOf(await users.with({ binary: true }).lrange('l', 0, -1)).toEqualTypeOf<User[]>();
expectTypeOf(
  await redis.with({ codec: json }).with({ bigint: true }).get('k'),
).toEqualTypeOf<unknown>();
for await (const { message } of await users.subscribe('news'))
  expectTypeOf(message).toEqualTypeOf<User>();

// @ts-expect-error with a codec, a variadic value is always an array
await users.rpush('l', user);
// @ts-expect-error not a User
await users.set('k', 'text');

expectTypeOf(await redis.q<string[]>(['KEYS', '*'])).toEqualTypeOf<string[]>();
expectTypeOf(await redis.with({ codec: json.of<User>() }).get('k')).toEqualTypeOf<User | null>();
const counts = redis.pipeline<number>();
for (const key of ['a', 'b']) counts.incr(key);
expectTypeOf(await counts.exec()).toEqualTypeOf<number[]>();
await redis.sadd('s', new Set(['a']));
await redis.zadd('to', await redis.zrange('from', 0, -1, { withScores: true }));
expectTypeOf(await redis.info('memory', { asObject: true })).toEqualTypeOf<
  Record<string, string>
>();

declare const error: unknown;
if (hasCode(error, 'TIMEOUT')) expectTypeOf(error.code).toEqualTypeOf<'TIMEOUT'>();
// @ts-expect-error misspelt
hasCode(error, 'TIMEOUTT');
// @ts-expect-error a reply has no type of its own until one is claimed
export const unclaimed: string = await redis.q(['GET', 'k']);
