import type { Driver, Endpoint } from '../drivers/driver.ts';
import { CLIENTS } from '../drivers/index.ts';
import { hashes, lists, small, times, FIELDS, type Dataset } from '../support/data.ts';
import { wrongReply } from './load.ts';
import { liveMemory } from './memory.ts';

interface Retention {
  title: string;
  /** Bytes of values, without the protocol's. */
  read: number;
  kept: number;
  /** Bytes that are freed when the kept values are let go. */
  held: number;
}

const KEPT_VALUES = 500;

/** Reads a thousand values. Resolves to them as received, and as they should be. */
type Thousand = (turn: number) => Promise<[received: unknown[], expected: string[]]>;

function thousands(driver: Driver): Record<string, Thousand> {
  const [strings, hashSet, listSet] = [small(), hashes(), lists()];
  function pick<Value>({ keys, values }: Dataset<Value>, turn: number, size: number) {
    const first = (turn * size) % keys.length;
    return { keys: keys.slice(first, first + size), values: values.slice(first, first + size) };
  }
  return {
    async 'One reply of each 1,000 GETs'(turn) {
      const { keys, values } = pick(strings, turn, 1000);
      return [await Promise.all(keys.map((key) => driver.get(key))), values];
    },
    async 'One field of each 20 HGETALLs of 50'(turn) {
      const { keys, values } = pick(hashSet, turn, 20);
      const replies = await Promise.all(keys.map((key) => driver.hgetall(key)));
      const fieldsOf = (hash: unknown) => FIELDS.map((name, at) => driver.fieldOf(hash, name, at));
      return [replies.flatMap(fieldsOf), values.flat()];
    },
    async 'One item of each LRANGE of 1,000'(turn) {
      const { keys, values } = pick(listSet, turn, 1);
      return [(await driver.lrange(keys[0]!)) as unknown[], values[0]!];
    },
  };
}

async function keepSome(title: string, readThousand: Thousand): Promise<Retention> {
  const keptValues: unknown[] = [];
  let size = 0;
  for (const turn of times(KEPT_VALUES, (at) => at)) {
    const [received, expected] = await readThousand(turn);
    if (expected.some((value, at) => received[at] !== value)) throw wrongReply(received);
    keptValues.push(received[(turn * 37) % 1000]);
    size = expected[0]!.length;
  }
  // The first readings after a load still fall by themselves.
  liveMemory();
  const whileKept = liveMemory();
  keptValues.fill(undefined);
  const kept = KEPT_VALUES * size;
  return { title, read: kept * 1000, kept, held: whileKept - liveMemory() };
}

export async function measureRetention(nodes: Endpoint[]): Promise<Retention[]> {
  const driver = await CLIENTS.slotwise.connect(nodes);
  const results = [];
  for (const [title, read] of Object.entries(thousands(driver))) {
    results.push(await keepSome(title, read));
  }
  return results;
}
