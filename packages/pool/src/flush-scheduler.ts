import { clock } from './clock.ts';

interface Flushable {
  flush(now: number): void;
}

let due: Flushable[] = [];

/** Flushes after this turn's I/O, so that calls made from many replies share one write. */
export function scheduleFlush(target: Flushable): void {
  if (due.push(target) === 1) clock.setImmediate(flushAll);
}

function flushAll(): void {
  const targets = due;
  due = [];
  for (const target of targets) target.flush(clock.now());
}
