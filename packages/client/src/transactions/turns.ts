/** Lets callers that want the same keys go one at a time, first come first served. */
export class Turns {
  private readonly lastInLine = new Map<string, Promise<void>>();

  isContended(id: string): boolean {
    return this.lastInLine.has(id);
  }

  /** `leave` must be called, whether or not the turn has come. */
  join(id: string): { turn: Promise<void> | undefined; leave(this: void): void } {
    const turn = this.lastInLine.get(id);
    let leave!: () => void;
    const left = new Promise<void>((resolve) => (leave = resolve));
    const over = Promise.all([turn, left]).then(() => {
      if (this.lastInLine.get(id) === over) this.lastInLine.delete(id);
    });
    this.lastInLine.set(id, over);
    return { turn, leave };
  }
}
