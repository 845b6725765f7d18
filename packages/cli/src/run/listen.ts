import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Client } from 'slotwise';
import type { Word } from '../arguments.ts';
import type { Context } from '../context.ts';
import { UsageError } from '../failure.ts';
import { escapeText, quote, showKey } from '../output/escape.ts';
import type { Output } from '../output/output.ts';
import { formatCount } from '../output/table.ts';
import type { RunFlags } from './flags.ts';
import { nameOf } from './line.ts';

const METHODS = ['subscribe', 'psubscribe', 'ssubscribe', 'monitor'] as const;
const LINES_PER_TURN = 100;

const methodOf = (words: Word[]) => METHODS.find((method) => method === nameOf(words));

/** Whether the command goes on printing until it is interrupted. */
export const isListening = (words: Word[]) => methodOf(words) !== undefined;

function describeGap({ reason, dropped }: { reason: string; dropped?: number }): string {
  if (dropped === undefined) return 'A connection was made anew, so some lines may be missing.';
  const cause = reason === 'overflow' ? 'the output is too slow' : 'they cannot be read';
  return `Dropped ${formatCount(dropped)}, since ${cause}.`;
}

async function printAll<Item>(
  items: AsyncIterable<Item>,
  out: Output,
  signal: AbortSignal,
  lineOf: (item: Item) => string,
  isWanted: (item: Item) => boolean = () => true,
): Promise<void> {
  let count = 0;
  for await (const item of items) {
    if (signal.aborted) break;
    if (isWanted(item)) await out.result(item, () => [lineOf(item)]);
    if (out.isClosed) break;
    // Writes to a terminal are synchronous, so a backlog would keep Ctrl-C from being read.
    if (++count % LINES_PER_TURN === 0) await nextTurn();
  }
}

/** Prints a subscription's messages or a monitor's commands, one a line, until the signal fires. */
export async function listen(
  client: Client,
  words: Word[],
  { flags: { all, role, node }, out }: Context<RunFlags>,
  signal: AbortSignal,
): Promise<void> {
  const method = methodOf(words)!;
  const view = client.with({ binary: true, signal });
  const names = words.slice(1);
  const onGap = (gap: Parameters<typeof describeGap>[0]) => out.complain(describeGap(gap));

  if (method === 'monitor') {
    if (names.length > 0) throw new UsageError('MONITOR takes no arguments.');
    const monitor = (await view.monitor({ node })).on('gap', onGap);
    out.tell('Monitoring. Ctrl-C stops.');
    const isLabelled = node === undefined && client.nodes().length > 1;
    return printAll(
      monitor,
      out,
      signal,
      ({ node: { name }, time, database, source, command }) => {
        const head = `${(time / 1000).toFixed(6)} [${database} ${source}]`;
        return [escapeText(isLabelled ? `${name} ${head}` : head), ...command.map(quote)].join(' ');
      },
      (entry) => role === undefined || entry.node.role === role,
    );
  }

  const label = method.toUpperCase();
  if (names.length === 0) throw new UsageError(`${label} needs one or more names.`);
  if (all ?? role ?? node) {
    throw new UsageError(`${label} finds its own nodes, so it takes no --all, --role or --node.`);
  }
  const subscription = (await view[method](names)).on('gap', onGap);
  out.tell('Subscribed. Ctrl-C stops.');
  return printAll(subscription, out, signal, ({ channel, message }) => {
    return `${showKey(channel)} ${quote(message)}`;
  });
}
