/** How long a kind of work takes. One stall, however much work it caught, does not change it. */
export class Estimate {
  milliseconds = 0;
  private last = 0;
  private lastEnd = -Infinity;

  note(start: number, end: number): void {
    if (start < this.lastEnd) return;
    this.milliseconds = Math.min(this.last, end - start);
    this.last = end - start;
    this.lastEnd = end;
  }
}
