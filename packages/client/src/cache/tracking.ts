import type { Link } from '@slotwise/pool';

/** How long a link is trusted after it last proved that it works. */
export const TRUST_MS = 1500;

/** What the cache knows of one link, on which the server reports changes. */
export class Tracking {
  isOn = false;
  /** Whether fields of a hash may expire there. Cleared if the server turns out not to know that. */
  hasFieldExpiry: boolean;
  /** The commands for reading that expiry which this user may not run. */
  readonly forbidden = new Set<unknown>();
  /** Every change up to this time has been reported. */
  private provenUpTo = -Infinity;
  /** Since when the proofs have come without a lapse. A slot may have moved in one. */
  private steadySince = -Infinity;

  constructor({ version = '' }: Link) {
    this.hasFieldExpiry = !/^([0-6]\.|7\.[0-3]\.)/.test(version);
  }

  /** A command sent at this time was answered. The time of the answer would prove less. */
  noteProof(sentAt: number): void {
    if (sentAt - this.provenUpTo > TRUST_MS) this.steadySince = sentAt;
    this.provenUpTo = Math.max(this.provenUpTo, sentAt);
  }

  vouchesFor(readAt: number, now: number): boolean {
    return now - this.provenUpTo < TRUST_MS && readAt >= this.steadySince;
  }
}

const byLink = new WeakMap<Link, Tracking>();

export function trackingOf(link: Link): Tracking {
  let tracking = byLink.get(link);
  if (!tracking) byLink.set(link, (tracking = new Tracking(link)));
  return tracking;
}
