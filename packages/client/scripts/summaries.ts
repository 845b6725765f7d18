import { readFileSync } from 'node:fs';

/** Each line is a method's name, and a sentence on what it does and what it returns. */
const lines = readFileSync(new URL('summaries.txt', import.meta.url), 'utf8').split('\n');

export function summaryOf(method: string): string {
  const line = lines.find((each) => each.startsWith(`${method} `));
  if (!line) throw new Error(`summaries.txt must describe ${method}.`);
  return line.slice(method.length + 1);
}
