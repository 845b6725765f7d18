import { messageOf, rejection, SlotwiseError } from '@slotwise/core-protocol';
import { backoff, clock, isLasting, within } from '@slotwise/pool';
import { Request } from './requests/request.ts';
import type { NodeRegistry } from './routing/node-registry.ts';
import type { Observer } from './routing/observer.ts';
import { aborted, closed, unreachable } from './time/failures.ts';
import { firedSignal } from './time/signals.ts';
import type { Bounds, Supervisor } from './time/supervisor.ts';

interface Waiter {
  resolve(): void;
  reject(error: SlotwiseError): void;
}

/** Connects a client, trying until that works, and closes it. */
export class Lifecycle {
  /** Each is called once the router has started. Unlike a promise's callback, it can be removed. */
  readonly onConnected = new Set<() => void>();
  isConnected = false;
  /** Why the first connection has not succeeded yet. */
  startFailure: SlotwiseError | undefined = undefined;
  private state: 'starting' | 'ready' | 'draining' | 'closed' = 'starting';
  private nextTry: NodeJS.Timeout | undefined;
  private readonly waiters: Waiter[] = [];
  private closing: Promise<void> | undefined;
  /** Why the client closed itself, if it did. */
  private fatal: SlotwiseError | undefined;

  constructor(
    private readonly nodes: NodeRegistry,
    private readonly supervisor: Supervisor,
    private readonly observers: readonly Observer[],
  ) {
    void this.start();
  }

  private get isClosed(): boolean {
    return this.state === 'closed';
  }

  get isClosing(): boolean {
    return this.state === 'draining' || this.state === 'closed';
  }

  /** Why new work cannot begin, if it cannot. A step of earlier work may run during a close. */
  refusalOf({ signals, failFast }: Bounds, isStep: boolean): SlotwiseError | undefined {
    if (this.state === 'closed' || (this.state === 'draining' && !isStep)) return closed();
    const fired = signals === undefined ? undefined : firedSignal(signals);
    if (fired !== undefined) return aborted(fired.reason);
    return failFast && this.startFailure ? unreachable(this.startFailure) : undefined;
  }

  /** Resolves when the client is ready, and rejects if the next try at connecting fails. */
  ready(): Promise<void> {
    if (this.state === 'ready') return Promise.resolve();
    if (this.state !== 'starting') return Promise.reject(this.fatal ?? closed());
    return new Promise((resolve) =>
      this.waiters.push({ resolve, reject: (error) => resolve(rejection(error)) }),
    );
  }

  close(timeout: number): Promise<void> {
    return (this.closing ??= this.shutDown(timeout));
  }

  private async start(): Promise<void> {
    // The constructor returns first, so that the caller can add listeners.
    await Promise.resolve();
    for (let failures = 0; !this.isConnected; failures++) {
      if (this.isClosed) return;
      try {
        await this.nodes.router.start();
        this.isConnected = true;
      } catch (cause) {
        this.noteFailure(cause);
        if (this.isClosed) return;
        await new Promise(
          (resolve) => (this.nextTry = clock.setTimeout(resolve, backoff(failures, 50, 1000))),
        );
      }
    }
    this.startFailure = undefined;
    for (const proceed of this.onConnected) proceed();
    try {
      for (const observer of this.observers) await observer.onConnected?.();
    } catch (error) {
      this.fatal = error as SlotwiseError;
      const { code, message, cause } = this.fatal;
      for (const request of this.waiting())
        request.fail(new SlotwiseError(code, message, { cause }));
      return this.close(0);
    }
    if (this.state === 'starting') this.state = 'ready';
    for (const waiter of this.waiters.splice(0)) waiter.resolve();
  }

  private noteFailure(cause: unknown): void {
    const error =
      cause instanceof SlotwiseError
        ? cause
        : new SlotwiseError('CONNECT_FAILED', messageOf(cause), { cause });
    this.startFailure = error;
    for (const waiter of this.waiters.splice(0)) waiter.reject(error);
    for (const request of this.waiting()) {
      if (request.settings.failFast || isLasting(error)) request.fail(unreachable(error));
    }
  }

  private async shutDown(timeout: number): Promise<void> {
    const { supervisor, observers } = this;
    const deadline = clock.now() + timeout;
    this.state = 'draining';
    for (const waiter of this.waiters.splice(0)) waiter.reject(this.fatal ?? closed());
    for (const observer of observers) observer.onClosing?.();
    // A blocked command may never end, so it is not waited for.
    for (const request of this.requests()) if (request.blocking) request.close();

    await within(timeout, supervisor.idle());
    // Observers get their turn even if the drain used up the time.
    const stops = observers.flatMap((observer) => observer.onDrained?.() ?? []);
    await within(Math.max(deadline - clock.now(), timeout / 2), Promise.all(stops));

    this.state = 'closed';
    clock.clearTimeout(this.nextTry);
    supervisor.close();
    for (const observer of observers) observer.onClosed?.();
    await this.nodes.close();
  }

  private requests(): Request[] {
    return this.supervisor.all().filter((work): work is Request => work instanceof Request);
  }

  /** The requests that have no lane yet. */
  private waiting(): Request[] {
    return this.requests().filter(({ stage }) => stage === 'waiting');
  }
}
