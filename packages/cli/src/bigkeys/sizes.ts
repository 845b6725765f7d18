import { ReplyError } from 'slotwise';
import type { Source } from './sources.ts';

const LENGTH_COMMANDS = new Map([
  ['string', 'STRLEN'],
  ['list', 'LLEN'],
  ['set', 'SCARD'],
  ['zset', 'ZCARD'],
  ['hash', 'HLEN'],
  ['stream', 'XLEN'],
]);

/** Null, if the key is gone. */
export async function memoryOf(source: Source, key: Buffer): Promise<number | null> {
  return (await source.ask(['MEMORY', 'USAGE', key])) as number | null;
}

/** A string's bytes or a collection's items. A module's type has no length, nor has a key that is gone. */
export async function shapeOf(source: Source, key: Buffer) {
  const type = (await source.ask(['TYPE', key])) as string;
  const command = LENGTH_COMMANDS.get(type);
  if (command === undefined) return { type, length: null };
  try {
    return { type, length: (await source.ask([command, key])) as number };
  } catch (error) {
    // It was replaced between the two questions.
    if (error instanceof ReplyError && error.code === 'WRONGTYPE') return { type, length: null };
    throw error;
  }
}
