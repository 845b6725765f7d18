import { splitCommand, type Key } from '@slotwise/core-protocol';
import type { NodeInfo } from '@slotwise/pool';
import type { MonitorEntry } from '../contract/monitor.ts';

/** The source may hold brackets itself, as `[::1]:6379` does. */
const HEAD = /^(\d+)\.(\d{6}) \[(\d+) (.*?)\] (?=")/;

/** Reads a line such as `1700000000.000001 [0 lua] "GET" "k"`. Nothing, if it has another form. */
export function parseEntry(
  line: string,
  node: NodeInfo,
  isBinary: boolean,
): MonitorEntry<Key> | undefined {
  const [head, seconds, microseconds, database, source = ''] = HEAD.exec(line) ?? [];
  if (head === undefined) return undefined;
  let words;
  try {
    words = splitCommand(line.slice(head.length));
  } catch {
    return undefined;
  }
  return {
    node,
    time: Number(seconds) * 1000 + Number(microseconds) / 1000,
    database: Number(database),
    source,
    command: words.map((word) => (isBinary ? Buffer.from(word) : word.toString())),
  };
}
