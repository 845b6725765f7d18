import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';

/** Enough for closed handles to be reported, and too few for a forgotten timer to run out. */
const TURNS_TO_CLOSE = 10;

/** Tracks the sockets and timers that some code opens, those that are unref'd too. */
export class Resources implements Disposable {
  private readonly scope = new AsyncLocalStorage<true>();
  private readonly open = new Map<number, string>();
  private readonly hook = createHook({
    init: (id, type) => {
      if ((type === 'Timeout' || type === 'TCPWRAP') && this.scope.getStore()) {
        this.open.set(id, type);
      }
    },
    destroy: (id) => void this.open.delete(id),
  }).enable();

  /** Runs `work`, and tracks whatever it or its callbacks open. */
  track<Result>(work: () => Result): Result {
    return this.scope.run(true, work);
  }

  async stillOpen(): Promise<{ sockets: number; timers: number }> {
    for (let turn = 0; turn < TURNS_TO_CLOSE; turn++) await nextTurn();
    const sockets = [...this.open.values()].filter((type) => type === 'TCPWRAP').length;
    return { sockets, timers: this.open.size - sockets };
  }

  [Symbol.dispose](): void {
    this.hook.disable();
    this.scope.disable();
  }
}
