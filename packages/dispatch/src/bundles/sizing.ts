/** Bundles that may follow each other stay this small, so that client and server work at once. */
export const SMALL_BUNDLE = 32;
/** Redis 7.4 keeps this many bodies that it was taught in passing. */
const LARGEST_BUNDLE = 500;
/** How much longer than the quickest one a bundle may take. */
const SLACK_MS = 25;
/** The quickest time creeps up, so that a link that has become slower is not taken for work. */
const CREEP = 1.02;

/** A server does nothing else while it runs a block, so bundles grow only while they stay quick. */
export class Sizing {
  limit = SMALL_BUNDLE;
  private quickest = Infinity;

  note(count: number, milliseconds: number): void {
    this.quickest = Math.min(this.quickest * CREEP, milliseconds);
    const isSlow = milliseconds > this.quickest * 1.25 + SLACK_MS;
    if (isSlow) this.limit = Math.max(this.limit >> 1, SMALL_BUNDLE);
    else if (count >= this.limit) this.limit = Math.min(this.limit * 2, LARGEST_BUNDLE);
  }
}
