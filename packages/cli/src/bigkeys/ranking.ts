interface Sized {
  key: Buffer;
  node: string;
  size: number;
}

/** The largest keys so far. It holds at most twice its limit, however many it is offered. */
export class Ranking {
  /** By node and key, since a scan may yield a key twice. */
  private kept = new Map<string, Sized>();
  private floor = -1;

  constructor(private readonly limit: number) {}

  offer(item: Sized): void {
    if (item.size <= this.floor) return;
    this.kept.set(`${item.node} ${item.key.toString('latin1')}`, item);
    if (this.kept.size >= 2 * this.limit) this.trim();
  }

  largest(): Sized[] {
    this.trim();
    return [...this.kept.values()];
  }

  private trim(): void {
    const sorted = [...this.kept].sort(([, a], [, b]) => b.size - a.size || a.key.compare(b.key));
    this.kept = new Map(sorted.slice(0, this.limit));
    this.floor = sorted[this.limit - 1]?.[1].size ?? -1;
  }
}
