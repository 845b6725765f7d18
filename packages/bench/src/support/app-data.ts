import { createHash } from 'node:crypto';
import type { Command } from 'slotwise';
import { dataset, padded, times } from './data.ts';

export const GROUP = 'workers';

export const jobs = () =>
  dataset('{q}job', 10_000, (at) => ({ state: 'waiting', data: padded(`${at}`, 100) }));
export const sessions = () =>
  dataset('session', 10_000, (at) => ({ user: `${at}`, data: padded(`${at}`, 100) }));
export const streams = () => dataset('stream', 12, (at) => padded(`${at}`, 100));
export const users = () => dataset('limit', 1000, (at) => at).keys;

/** Picks at random, with repeats. Every process gets the same picks. */
export function draws<Item>(items: Item[], count: number): Item[] {
  const bytes = createHash('shake128', { outputLength: count * 4 })
    .update('draws')
    .digest();
  return times(count, (at) => items[bytes.readUInt32BE(at * 4) % items.length]!);
}

/** The commands that make every stream, with its consumer group. */
export function groupCommands(): Command[] {
  return streams().keys.map((key) => ['XGROUP', 'CREATE', key, GROUP, '$', 'MKSTREAM']);
}
