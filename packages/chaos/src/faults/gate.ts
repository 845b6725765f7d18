/** Lets faults run side by side, or one have the run to itself. */
export class Gate {
  private readonly running = new Set<Promise<unknown>>();
  private closed: Promise<unknown> | undefined;

  async beside<Result>(work: () => Promise<Result>): Promise<Result> {
    while (this.closed) await this.closed;
    const running = work();
    this.running.add(running);
    return running.finally(() => this.running.delete(running));
  }

  /** For one caller at a time. */
  alone<Result>(work: () => Promise<Result>): Promise<Result> {
    const running = Promise.allSettled(this.running).then(work);
    this.closed = Promise.allSettled([running]).then(() => (this.closed = undefined));
    return running;
  }
}
