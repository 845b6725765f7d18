/** The weight of the newest attempt in the average over all keys. */
const SMOOTHING = 0.2;

/** Lets callers that want the same keys go one at a time, and knows how long an attempt takes. */
export class Turns {
  private readonly lines = new Map<string, { last: Promise<void>; attemptTime: number }>();
  private averageAttemptTime = 0;

  isContended(id: string): boolean {
    return this.lines.has(id);
  }

  /** First come, first served. `leave` must be called, whether or not the turn has come. */
  join(id: string): { turn: Promise<void> | undefined; leave(this: void): void } {
    const { last: turn, attemptTime = 0 } = this.lines.get(id) ?? {};
    let leave!: () => void;
    const left = new Promise<void>((resolve) => (leave = resolve));
    const last = Promise.all([turn, left]).then(() => {
      if (this.lines.get(id)?.last === last) this.lines.delete(id);
    });
    this.lines.set(id, { last, attemptTime });
    return { turn, leave };
  }

  noteAttempt(id: string, milliseconds: number): void {
    const line = this.lines.get(id);
    if (line) line.attemptTime = Math.max(milliseconds, line.attemptTime * (1 - SMOOTHING));
    this.averageAttemptTime += SMOOTHING * (milliseconds - this.averageAttemptTime);
  }

  /** Milliseconds that an attempt on these keys is likely to take. */
  attemptTime(id: string): number {
    return this.lines.get(id)?.attemptTime || this.averageAttemptTime;
  }
}
