import { access } from 'node:fs';
import { performance } from 'node:perf_hooks';
import timers from 'node:timers';

type Timers = typeof timers;

/** Sinon's fakes replace the module's functions too, and keep the real ones on their clock. */
function real<Name extends keyof Timers>(name: Name): Timers[Name] {
  const found = timers[name] as Timers[Name] & { clock?: Record<string, Timers[Name]> };
  return isNodeFake(found) ? onceRestored(name) : (found.clock?.[`_${name}`] ?? found);
}

/** node:test's fakes are private methods, and it keeps the real ones to itself. */
const isNodeFake = (timer: unknown) => (timer as () => void).name.startsWith('bound #');

/** For a load under those fakes. Meanwhile a file's I/O ends a turn, so that calls are still sent. */
function onceRestored<Name extends keyof Timers>(name: Name): Timers[Name] {
  const late = (...args: [() => void]) => {
    const current = timers[name] as (...given: unknown[]) => unknown;
    return name === 'setImmediate' && isNodeFake(current)
      ? access('.', () => args[0]())
      : current(...args);
  };
  return late as Timers[Name];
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
