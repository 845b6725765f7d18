import { clock } from '@slotwise/pool';

const LONGEST_RUN_MS = 5;
/** Reading the clock costs a fifth of a hit, so it is read this rarely, unless an expiry is near. */
const HITS_PER_READING = 32;
const NEAR_MS = 1000;

/**
 * The time, as hits see it. They need no I/O, so an unbroken run of them would keep invalidations
 * from being read: after a while they must wait for the next turn of the event loop.
 */
export class Pace {
  isOverdue = false;
  private runStart = 0;
  private now = 0;
  private hitsInRun = 0;
  private deferred: (() => void)[] = [];

  /** Called for each hit. */
  hasPassed(time: number): boolean {
    if (this.hitsInRun++ % HITS_PER_READING === 0 || time - this.now < NEAR_MS) this.readClock();
    return time <= this.now;
  }

  defer(deliver: () => void): void {
    this.deferred.push(deliver);
  }

  private readClock(): void {
    this.now = clock.now();
    if (this.hitsInRun === 1) {
      this.runStart = this.now;
      clock.setImmediate(() => this.endRun());
    }
    this.isOverdue = this.now - this.runStart > LONGEST_RUN_MS;
  }

  private endRun(): void {
    const { deferred } = this;
    this.hitsInRun = 0;
    this.isOverdue = false;
    this.deferred = [];
    for (const deliver of deferred) deliver();
  }
}
