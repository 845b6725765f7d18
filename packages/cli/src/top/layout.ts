import stringWidth from 'string-width';
import { escapeText } from '../output/escape.ts';
import { counted, formatBytes, formatCount, table } from '../output/table.ts';
import type { Row } from './measures.ts';

const shown = (value: number | null, format: (value: number) => string) =>
  value === null ? '-' : format(value);

const percent = (ratio: number) => `${(ratio * 100).toFixed(1)}%`;

const COLUMNS: Record<string, (row: Row) => string> = {
  NODE: ({ node }) => node,
  ROLE: ({ role }) => role,
  '>OPS/S': ({ problem, opsPerSecond }) => (problem ? 'down' : shown(opsPerSecond, formatCount)),
  '>MEMORY': ({ memory }) => shown(memory, formatBytes),
  '>OF MAX': ({ memory, maxMemory }) => shown(memory && maxMemory && memory / maxMemory, percent),
  '>HITS': ({ hitRatio }) => shown(hitRatio, percent),
  '>CLIENTS': ({ clients }) => shown(clients, formatCount),
  '>LAG': ({ isLinked, lagBytes }) =>
    isLinked === false ? 'no link' : shown(lagBytes, formatBytes),
};

/** The order in which columns give way on a narrow terminal. */
const DISPENSABLE = ['>OF MAX', 'ROLE', '>CLIENTS', '>HITS', '>LAG', '>MEMORY'];

/** A heading and a line for each node, with as many columns as fit. */
export function tableLines(rows: Row[], width = Infinity): string[] {
  for (let dropped = 0; ; dropped++) {
    const kept = Object.keys(COLUMNS).filter(
      (name) => !DISPENSABLE.slice(0, dropped).includes(name),
    );
    const lines = table(
      kept,
      rows.map((row) => kept.map((name) => COLUMNS[name]!(row))),
    );
    if (dropped === DISPENSABLE.length || lines.every((line) => stringWidth(line) <= width))
      return lines;
  }
}

function summary(rows: Row[]): string {
  const total = (figure: 'opsPerSecond' | 'memory') =>
    rows.reduce((sum, row) => sum + (row[figure] ?? 0), 0);
  const down = rows.filter(({ problem }) => problem).length;
  return [
    counted(rows.length, 'node'),
    ...(down > 0 ? [`${down} down`] : []),
    `${formatCount(total('opsPerSecond'))} ops/s`,
    formatBytes(total('memory')),
  ].join(', ');
}

function clip(line: string, width: number): string {
  const chars = [...line].slice(0, width);
  while (stringWidth(chars.join('')) > width) chars.pop();
  return chars.join('');
}

/** One screenful, from the row at `scroll` or the nearest that fills the screen. */
export function frame(rows: Row[], width: number, height: number, scroll: number) {
  const [heading = '', ...body] = tableLines(rows, width);
  // On the lowest terminals, a node's line counts for more than the lines around it.
  const head = [summary(rows), heading].slice(Math.max(3 - height, 0));
  const hasFooter = height > 3;
  const room = Math.max(height - head.length - Number(hasFooter), 1);
  const first = Math.max(Math.min(scroll, body.length - room), 0);
  const visible = body.slice(first, first + room);
  const problems = rows.flatMap(({ node, problem }) =>
    problem ? escapeText(`${node}: ${problem}`) : [],
  );
  const range = `${first + 1}-${first + visible.length} of ${body.length}, arrows scroll, `;
  const footer = `${body.length > room ? range : ''}q quits`;
  const lines = [
    ...head,
    ...visible,
    ...problems.slice(0, room - visible.length),
    ...(hasFooter ? [footer] : []),
  ];
  return { lines: lines.map((line) => clip(line, width)), scroll: first };
}
