import { AsyncResource } from 'node:async_hooks';
import { invalidArgument } from '@slotwise/core-protocol';
import { clock, type Logger } from '@slotwise/pool';

export type Listener<Event> = (event: Event) => unknown;

/** Runs a user's callback so that neither a throw nor a rejection reaches the client. */
export function callSafely<Event>(listener: Listener<Event>, event: Event, logger?: Logger): void {
  try {
    const result = listener(event);
    if (result instanceof Promise) result.catch((err: unknown) => logFailure(err, logger));
  } catch (err) {
    logFailure(err, logger);
  }
}

function logFailure(err: unknown, logger: Logger | undefined): void {
  logger?.error({ err }, 'a listener failed');
}

/** Unlike EventEmitter, it is typed, knows its event names and isolates its listeners.
 * Each runs in the async context in which it was added. */
export class Emitter<Events> {
  private readonly listeners = new Map<
    keyof Events,
    Map<Listener<never>, { context: AsyncResource; isOnce: boolean }>
  >();

  constructor(
    names: readonly (keyof Events)[],
    private readonly logger: Logger | undefined,
  ) {
    for (const name of names) this.listeners.set(name, new Map());
  }

  on<Name extends keyof Events>(
    name: Name,
    listener: Listener<Events[Name]>,
    isOnce = false,
  ): void {
    const listeners = this.listeners.get(name);
    if (!listeners) {
      const names = [...this.listeners.keys()].join(', ');
      throw invalidArgument(`There is no "${String(name)}" event. The events are: ${names}.`);
    }
    if (typeof listener !== 'function') throw invalidArgument('A listener must be a function.');
    if (!listeners.has(listener))
      listeners.set(listener, { context: new AsyncResource('slotwise:listener'), isOnce });
  }

  off<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): void {
    this.listeners.get(name)?.delete(listener);
  }

  /** Listeners run a moment later, so that they never see the client halfway through a change. */
  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const [listener, { context, isOnce }] of this.listeners.get(name)!) {
      if (isOnce) this.listeners.get(name)!.delete(listener);
      clock.queueMicrotask(() =>
        context.runInAsyncScope(
          callSafely,
          null,
          listener as Listener<unknown>,
          event,
          this.logger,
        ),
      );
    }
  }
}
