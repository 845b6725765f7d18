import stringWidth from 'string-width';
import { escapeText } from './escape.ts';

export const formatCount = (count: number) => count.toLocaleString('en-US');

export const counted = (count: number, noun: string) =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), BYTE_UNITS.length - 1);
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${BYTE_UNITS[power]}`;
}

/** Aligned lines, every cell escaped. A heading that starts with `>` aligns its column right. */
export function table(headings: string[], rows: string[][]): string[] {
  const cells = [headings.map((text) => text.replace(/^>/, '')), ...rows].map((row) =>
    row.map(escapeText),
  );
  const widths = headings.map((_, at) =>
    cells.reduce((widest, row) => Math.max(widest, stringWidth(row[at]!)), 0),
  );
  function pad(cell: string, at: number): string {
    const gap = ' '.repeat(widths[at]! - stringWidth(cell));
    return headings[at]!.startsWith('>') ? gap + cell : cell + gap;
  }
  return cells.map((row) => row.map(pad).join('  ').trimEnd());
}
