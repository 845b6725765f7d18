import { splitCommand } from 'slotwise/protocol';
import type { Word } from '../arguments.ts';
import { UsageError } from '../failure.ts';

/** A line's words, of which a comment has none, or what is wrong with it. */
export function parseLine(line: string | undefined): Word[] | Error {
  if (line === undefined) return new UsageError('This is not UTF-8. Write bytes as "\\xff".');
  try {
    return /^\s*#/.test(line) ? [] : splitCommand(line);
  } catch (error) {
    return error as Error;
  }
}

/** A command's name, in lower case. */
export const nameOf = (words: Word[]) => String(words[0] ?? '').toLowerCase();
