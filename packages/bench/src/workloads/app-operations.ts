import type { AppDriver } from '../drivers/apps/driver.ts';
import { draws, GROUP, jobs, sessions, streams, users } from '../support/app-data.ts';
import { hasLength, type Operation } from './operation.ts';

const COUNTER = '{q}count';
const SESSION_SECONDS = 1800;
/** More than there are callers, so that no entry is trimmed before it is read. */
const STREAM_LENGTH = 1000;
const ENTRY_ID = /^\d+-\d+$/;
const [LIMIT, WINDOW_MS] = [20, 1000];

// Each script hands back an input, so that a reply to the wrong caller shows.
const ADD_JOB = `redis.call('HSET', KEYS[1], 'state', ARGV[1], 'data', ARGV[2])
return { KEYS[1], redis.call('INCR', KEYS[2]) }`;

const RATE_LIMIT = `local used = redis.call('INCR', KEYS[1])
if used == 1 then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
return { KEYS[1], used, used <= tonumber(ARGV[1]) and 1 or 0 }`;

/** HSET counts new fields: both on a key's first write, and none after. */
const isSaved = (added: unknown) => added === 0 || added === 2;

/** Accepts a job's count if it is above that job's last, and is not the reply before over again. */
function risingCounts(inputs: number): (count: unknown, at: number) => boolean {
  const last = new Float64Array(inputs);
  let previous = 0;
  return (count, at) => {
    if (typeof count !== 'number' || count <= last[at]! || count === previous) return false;
    last[at] = previous = count;
    return true;
  };
}

export function jobTransactions(driver: AppDriver): Operation {
  const { keys, values } = jobs();
  const hasRisen = risingCounts(keys.length);
  return {
    inputs: keys.length,
    weight: 1,
    call: (at) => driver.saveAndCount(keys[at]!, values[at]!, COUNTER),
    isRight: (reply, at) =>
      isSaved(driver.resultOf(reply, 0)) && hasRisen(driver.resultOf(reply, 1), at),
  };
}

export async function jobScripts(driver: AppDriver): Promise<Operation> {
  const { keys, values } = jobs();
  const hasRisen = risingCounts(keys.length);
  const run = await driver.script(ADD_JOB, 2);
  return {
    inputs: keys.length,
    weight: 1,
    call: (at) => run([keys[at]!, COUNTER], [values[at]!.state, values[at]!.data]),
    isRight: (reply, at) => hasLength(reply, 2) && reply[0] === keys[at] && hasRisen(reply[1], at),
  };
}

export async function rateLimits(driver: AppDriver): Promise<Operation> {
  const keys = draws(users(), 20_000);
  const args = [LIMIT, WINDOW_MS].map(String);
  const run = await driver.script(RATE_LIMIT, 1);
  return {
    inputs: keys.length,
    weight: 1,
    call: (at) => run([keys[at]!], args),
    isRight(reply, at) {
      if (!hasLength(reply, 3)) return false;
      const [key, used, allowed] = reply;
      return (
        key === keys[at] &&
        typeof used === 'number' &&
        used > 0 &&
        allowed === Number(used <= LIMIT)
      );
    },
  };
}

export function sessionWrites(driver: AppDriver): Operation {
  const { keys, values } = sessions();
  return {
    inputs: keys.length,
    weight: 1,
    call: (at) => driver.saveAndExpire(keys[at]!, values[at]!, SESSION_SECONDS),
    isRight(reply) {
      // Clients differ on whether EXPIRE gives a number or a boolean.
      const expires = driver.resultOf(reply, 1);
      return isSaved(driver.resultOf(reply, 0)) && (expires === 1 || expires === true);
    },
  };
}

interface Handled {
  added: unknown;
  body: unknown;
  acknowledged: unknown;
}

/** A caller adds before it reads, so there is always an entry to take, and no backlog grows. */
export function streamRounds(driver: AppDriver): Operation {
  const { keys, values } = streams();
  return {
    inputs: keys.length,
    weight: 1,
    async call(at): Promise<Handled> {
      const key = keys[at]!;
      const added = await driver.xadd(key, values[at]!, STREAM_LENGTH);
      const entry = driver.entryOf(await driver.xreadgroup(key, GROUP, 'worker'));
      return {
        added,
        body: entry?.body,
        acknowledged: entry && (await driver.xack(key, GROUP, entry.id)),
      };
    },
    isRight(reply, at) {
      const { added, body, acknowledged } = reply as Handled;
      // An entry that was handed to two callers is acknowledged only once.
      return (
        typeof added === 'string' &&
        ENTRY_ID.test(added) &&
        body === values[at] &&
        acknowledged === 1
      );
    },
  };
}
