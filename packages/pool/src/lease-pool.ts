import { clock } from './clock.ts';
import { Connection, type ConnectionOwner } from './connection.ts';
import type { Endpoint } from './endpoint.ts';
import { Queue } from './queue.ts';

/** Gets its connection, or nothing if the pool closed first. */
export type LeaseWaiter = (connection: Connection | undefined) => void;

const LONGEST_UPKEEP_MS = 1000;

/** A node's exclusive connections, for blocking commands and for state such as WATCH. */
export class LeasePool {
  readonly leased = new Set<Connection>();
  private readonly waiters = new Set<LeaseWaiter>();
  /** Their order, since taking the first of a large Set is slow. */
  private readonly line = new Queue<LeaseWaiter>();
  /** Oldest first. Reusing the newest lets the others grow idle and be closed. */
  private unused: { connection: Connection; since: number }[] = [];
  private upkeep: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly owner: ConnectionOwner,
    private readonly onLeased: () => void,
  ) {}

  get idle(): number {
    return this.unused.filter(({ connection }) => connection.state !== 'closed').length;
  }

  get waiting(): number {
    return this.waiters.size;
  }

  /** Whether a further caller would have to wait for another's connection. */
  get isExhausted(): boolean {
    return this.leased.size + this.waiters.size >= this.endpoint.pool.max;
  }

  /** Opens the connections that `min` asks for, and keeps them open. */
  warmUp(): void {
    if (this.endpoint.pool.min > 0 && !this.closed && !this.upkeep) this.tend();
  }

  /** The connection may still be dialling. */
  acquire(waiter: LeaseWaiter): void {
    if (this.closed) return clock.queueMicrotask(() => waiter(undefined));
    this.waiters.add(waiter);
    this.line.push(waiter);
    this.serveSoon();
  }

  cancel(waiter: LeaseWaiter): void {
    if (this.waiters.delete(waiter)) this.line.bury((each) => !this.waiters.has(each));
  }

  /** Takes a connection back. One that is not clean, or still has work, is destroyed. */
  release(connection: Connection, isClean: boolean): void {
    if (!this.leased.delete(connection)) return;
    const isSound = connection.state === 'ready' || connection.state === 'connecting';
    if (isClean && isSound && connection.isIdle) this.keep(connection);
    else connection.close('its lease ended');
    this.serveSoon();
  }

  /** Whatever is wrong with one link is probably wrong with the idle ones, unseen. */
  closeIdle(): void {
    for (const { connection } of this.unused.splice(0)) connection.close('another link failed');
  }

  /** Ends every connection and turns every waiter away. */
  reset(reason: string): void {
    const waiters = [...this.waiters];
    this.waiters.clear();
    this.line.drain();
    const unused = this.unused.splice(0).map(({ connection }) => connection);
    for (const connection of [...unused, ...this.leased]) connection.close(reason);
    for (const waiter of waiters) waiter(undefined);
  }

  close(reason: string): void {
    this.closed = true;
    clock.clearTimeout(this.upkeep);
    this.reset(reason);
  }

  /** Later, since a whole sweep or abort may be under way, and none of those should be dialled for. */
  private serveSoon(): void {
    if (this.waiters.size > 0) clock.queueMicrotask(() => this.serve());
  }

  private serve(): void {
    while (this.waiters.size > 0 && this.leased.size < this.endpoint.pool.max) {
      const connection = this.unused.pop()?.connection ?? this.open();
      if (connection.state === 'closed') continue;
      let waiter = this.line.shift()!;
      while (!this.waiters.delete(waiter)) waiter = this.line.shift()!;
      this.leased.add(connection);
      this.onLeased();
      waiter(connection);
    }
  }

  private open(): Connection {
    const connection = new Connection(this.endpoint, this.owner, 'leased');
    connection.connect();
    return connection;
  }

  private keep(connection: Connection): void {
    this.unused.push({ connection, since: clock.now() });
    this.scheduleUpkeep();
  }

  private scheduleUpkeep(): void {
    const delay = Math.min(this.endpoint.pool.idleTimeout, LONGEST_UPKEEP_MS);
    this.upkeep ??= clock.setTimeout(() => this.tend(), delay).unref();
  }

  /** Closes what has been idle for too long, and replaces what the server has closed. */
  private tend(): void {
    const { min, idleTimeout } = this.endpoint.pool;
    const surplus = () => this.leased.size + this.unused.length - min;
    const cutoff = clock.now() - idleTimeout;
    this.upkeep = undefined;
    this.unused = this.unused.filter(({ connection }) => connection.state !== 'closed');
    while (surplus() > 0 && (this.unused[0]?.since ?? Infinity) <= cutoff) {
      this.unused.shift()!.connection.close('it was idle');
    }
    while (surplus() < 0) this.keep(this.open());
    if (min > 0 || this.unused.length > 0) this.scheduleUpkeep();
  }
}
