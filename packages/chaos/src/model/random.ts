import { createHash } from 'node:crypto';

/** A seeded stream of choices. Each actor has its own, so that timing does not change them. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  fork(name: string): Random {
    return new Random(`${this.seed}/${name}`);
  }

  /** An integer from `least` to `most`, both included. */
  between(least: number, most: number): number {
    const word = createHash('sha1').update(`${this.seed}:${this.draws++}`).digest().readUInt32BE();
    return least + (word % (most - least + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)]!;
  }

  /** Up to `count` different items, in random order. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    const left = [...items];
    return items.slice(0, count).flatMap(() => left.splice(this.between(0, left.length - 1), 1));
  }

  /** Every item once in random order, again and again. */
  *deal<Item>(items: readonly Item[]): Generator<Item, never> {
    for (;;) yield* this.sample(items, items.length);
  }
}
