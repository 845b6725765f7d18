import { Estimate } from '@slotwise/pool';

/** Lets callers that want the same keys go one at a time, and knows how long an attempt takes. */
export class Turns {
  private readonly lines = new Map<string, { last: Promise<void>; attemptTime: Estimate }>();
  private readonly anyAttemptTime = new Estimate();

  isContended(id: string): boolean {
    return this.lines.has(id);
  }

  /** First come, first served. `leave` must be called, whether or not the turn has come. */
  join(id: string): { turn: Promise<void> | undefined; leave(this: void): void } {
    const { last: turn, attemptTime = new Estimate() } = this.lines.get(id) ?? {};
    let leave!: () => void;
    const left = new Promise<void>((resolve) => (leave = resolve));
    const last = Promise.all([turn, left]).then(() => {
      if (this.lines.get(id)?.last === last) this.lines.delete(id);
    });
    this.lines.set(id, { last, attemptTime });
    return { turn, leave };
  }

  noteAttempt(id: string, start: number, end: number): void {
    this.lines.get(id)?.attemptTime.note(start, end);
    this.anyAttemptTime.note(start, end);
  }

  /** Milliseconds that an attempt on these keys is likely to take. */
  attemptTime(id: string): number {
    return this.lines.get(id)?.attemptTime.milliseconds || this.anyAttemptTime.milliseconds;
  }
}
