import { clock } from '@slotwise/pool';

const LONGEST_RUN_MS = 5;
/** More than this between the wall clock's steps and ours means that the machine slept. */
const SLEEP_MS = 500;

/**
 * The time, as hits see it. They need no I/O, so an unbroken run of them would keep invalidations
 * from being read: after a while they must wait for the next turn of the event loop.
 */
export class Pace {
  isOverdue = false;
  private runStart: number | undefined = undefined;
  private wallOffset = clock.wallTime() - clock.now();
  private deferred: (() => void)[] = [];

  constructor(private readonly onSlept: () => void) {}

  /** Called for each hit. */
  now(): number {
    const now = clock.now();
    if (this.runStart === undefined) this.startRun(now);
    else this.isOverdue = now - this.runStart > LONGEST_RUN_MS;
    return now;
  }

  defer(deliver: () => void): void {
    this.deferred.push(deliver);
  }

  /** The steady clock stands still while a machine sleeps, though the server's data does not. */
  private startRun(now: number): void {
    const offset = clock.wallTime() - now;
    if (offset - this.wallOffset > SLEEP_MS) this.onSlept();
    this.wallOffset = offset;
    this.runStart = now;
    clock.setImmediate(() => this.endRun());
  }

  private endRun(): void {
    const { deferred } = this;
    this.runStart = undefined;
    this.isOverdue = false;
    this.deferred = [];
    for (const deliver of deferred) deliver();
  }
}
