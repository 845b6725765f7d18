/** The longest that the process sleeps without looking at its sockets, in milliseconds. */
const NAP = 0.15;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/**
 * Runs actions in order, each `delay` ms after it was given. Timers keep whole milliseconds only,
 * and spinning would take the core from the servers, so it waits in short naps.
 */
export function delayLine(delay: number): (action: () => void) => void {
  const waiting: { due: number; action: () => void }[] = [];

  function turn(): void {
    const early = waiting[0]!.due - performance.now();
    if (early > 0) Atomics.wait(NEVER_WOKEN, 0, 0, Math.min(early, NAP));
    const now = performance.now();
    while (waiting[0] && waiting[0].due <= now) waiting.shift()!.action();
    if (waiting.length > 0) setImmediate(turn);
  }

  return (action) => {
    if (waiting.push({ due: performance.now() + delay, action }) === 1) setImmediate(turn);
  };
}
