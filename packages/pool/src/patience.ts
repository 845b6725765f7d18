import { clock } from './clock.ts';

const STEP_MS = 100;

/**
 * Calls back after this long, counting only time in which the process ran. A server is not to blame
 * while the event loop is blocked or the process is suspended. Returns a function that cancels.
 */
export function afterRunningFor(milliseconds: number, expire: () => void): () => void {
  let left = milliseconds;
  let isCancelled = false;
  let timer: NodeJS.Timeout | undefined;
  function step(): void {
    const delay = Math.min(left, STEP_MS);
    left -= delay;
    // Sockets are read before immediates run, so a reply that has come still counts.
    const last = () => clock.setImmediate(() => isCancelled || expire());
    timer = clock.setTimeout(left > 0 ? step : last, delay);
  }
  step();
  return () => {
    isCancelled = true;
    clock.clearTimeout(timer);
  };
}
