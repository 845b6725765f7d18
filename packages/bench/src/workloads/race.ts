import type { Driver, Endpoint } from '../drivers/driver.ts';
import { hashes, json, large, lists, small, times } from '../support/data.ts';
import { deliveries } from './delivery.ts';
import { batches, gets, hashReads, listReads, sets, type Operation } from './operation.ts';

interface Workload {
  title: string;
  callers: number;
  /** The rate to reach, over the best peer's. */
  target: number;
  /** One call in so many is timed. A prime, so that it falls on every caller in turn. */
  timeEvery: number;
  prepare(
    driver: Driver,
    nodes: Endpoint[],
    dial: () => Promise<Driver>,
  ): Operation | Promise<Operation>;
}

function workload(
  name: string,
  numbers: Omit<Workload, 'title' | 'prepare'>,
  prepare: Workload['prepare'],
): Workload {
  const { callers } = numbers;
  return { title: `${name}, ${callers} caller${callers > 1 ? 's' : ''}`, ...numbers, prepare };
}

function delivery(subscribers: number): Workload {
  return {
    title: `Pub/sub of 100 B, ${subscribers} subscriber${subscribers > 1 ? 's' : ''}`,
    callers: 4,
    target: 1,
    timeEvery: 1,
    prepare: async (driver, nodes, dial) =>
      deliveries([driver, ...(await Promise.all(times(subscribers - 1, dial)))], nodes),
  };
}

const getSmall = (driver: Driver) => gets(driver, small());

export const WORKLOADS = {
  'get-1': workload('GET 100 B', { callers: 1, target: 1.1, timeEvery: 1 }, getSmall),
  'get-50': workload('GET 100 B', { callers: 50, target: 2.5, timeEvery: 17 }, getSmall),
  'get-500': workload('GET 100 B', { callers: 500, target: 4.5, timeEvery: 31 }, getSmall),
  'set-500': workload('SET 100 B', { callers: 500, target: 4.5, timeEvery: 31 }, (driver) =>
    sets(driver, small()),
  ),
  pipeline: workload(
    'Cross-node pipeline of 1,000 GETs',
    { callers: 4, target: 1.6, timeEvery: 1 },
    (driver) => batches((keys) => driver.pipeline(keys), small(), { size: 1000, weight: 1000 }),
  ),
  hgetall: workload('HGETALL of 50 fields', { callers: 50, target: 2, timeEvery: 3 }, (driver) =>
    hashReads(driver, hashes()),
  ),
  lrange: workload('LRANGE of 1,000 items', { callers: 10, target: 2, timeEvery: 1 }, (driver) =>
    listReads(driver, lists()),
  ),
  'get-64k': workload('GET 64 KiB', { callers: 20, target: 1.2, timeEvery: 1 }, (driver) =>
    gets(driver, large()),
  ),
  'get-json': workload(
    'GET 1 KiB non-ASCII JSON',
    { callers: 50, target: 1, timeEvery: 7 },
    (driver) => gets(driver, json()),
  ),
  'set-json': workload(
    'SET 1 KiB non-ASCII JSON',
    { callers: 50, target: 1, timeEvery: 7 },
    (driver) => sets(driver, json()),
  ),
  mget: workload(
    'Cross-slot MGET of 100 keys',
    { callers: 10, target: 1, timeEvery: 1 },
    (driver) => batches((keys) => driver.mget(keys), small(), { size: 100, weight: 1 }),
  ),
  'pubsub-1': delivery(1),
  'pubsub-8': delivery(8),
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof WORKLOADS;
