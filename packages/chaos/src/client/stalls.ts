import { now } from '../model/clock.ts';
import type { Span } from '../model/history.ts';

const TICK_MS = 10;

/** Notes each time that the event loop is late, until it is disposed of. */
export function watchStalls(): { stalls: Span[] } & Disposable {
  const stalls: Span[] = [];
  let last = now();
  const timer = setInterval(() => {
    const tick = now();
    if (tick - last > 2 * TICK_MS) stalls.push({ from: last + TICK_MS, to: tick });
    last = tick;
  }, TICK_MS);
  return { stalls, [Symbol.dispose]: () => clearInterval(timer) };
}
