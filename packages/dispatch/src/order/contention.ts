import type { Key } from '@slotwise/core-protocol';
import { Estimate } from '@slotwise/pool';
import type { Risk } from './line.ts';

/** After a refusal, a lane's bundles start at one request and grow by this factor. */
const GROWTH = 8;
const MOST_ALONE = 64;

/** What a lane has learnt about bundling the calls that overlap in it. */
export class Contention {
  /** Whether some request has met a risk on its keys. */
  isSeen = false;
  lastBundle: Risk | undefined = undefined;
  /** The key that its following bundles name. All name the same, so that all meet one fate. */
  absentKey: Key | undefined = undefined;
  /** The most requests in a bundle, as far as refusals have a say. */
  limit = Infinity;
  readonly roundTrip = new Estimate();
  private refusals = 0;
  /** How many more requests go alone before a bundle is tried again. */
  private alone = 0;

  /** The more often bundles are refused in a row, the longer requests go singly. */
  noteRefusal(): void {
    if (this.limit > 1) this.alone = Math.min(2 ** this.refusals++, MOST_ALONE);
    this.limit = 1;
  }

  noteAnswer(wasBlock: boolean): void {
    if (wasBlock) this.refusals = 0;
    if (--this.alone <= 0) this.limit *= GROWTH;
  }
}
