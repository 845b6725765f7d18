import { performance } from 'node:perf_hooks';
import timers from 'node:timers';

type Timers = typeof timers;

/** Sinon's fakes replace the module's functions too, and keep the real ones on their clock. */
function real<Name extends keyof Timers>(name: Name): Timers[Name] {
  const found = timers[name] as Timers[Name] & { clock?: Record<string, Timers[Name]> };
  return found.clock?.[`_${name}`] ?? found;
}

const resolved = Promise.resolve();

/**
 * Real time, taken once at load. A test's fake timers replace the globals, and jsdom lacks some,
 * while sockets go on in real time.
 */
export const clock = Object.freeze({
  now: performance.now.bind(performance),
  wallTime: Date.now,
  setTimeout: real('setTimeout'),
  clearTimeout: real('clearTimeout'),
  setInterval: real('setInterval'),
  clearInterval: real('clearInterval'),
  setImmediate: real('setImmediate'),
  queueMicrotask: (task: () => void) => void resolved.then(task),
});
