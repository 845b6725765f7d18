import type { Spec } from '@slotwise/core-protocol';
import type { Link } from '@slotwise/pool';
import type { Request } from '../requests/request.ts';

const byLink = new WeakMap<Link, Vetting>();

/**
 * What a server has been seen to queue on one link. It aborts a MULTI block for a command that it
 * does not know, that has the wrong number of arguments, or that the user may not send.
 */
export class Vetting {
  /** False if the user's permissions may differ from key to key, which no earlier reply can show. */
  trustsKeys: boolean;
  allowsFence = true;
  private readonly arities = new Map<Spec, { least: number; isVariadic: boolean }>();

  private constructor(link: Link) {
    this.trustsKeys = !link.hasNamedUser;
  }

  static of(link: Link): Vetting {
    let vetting = byLink.get(link);
    if (!vetting) byLink.set(link, (vetting = new Vetting(link)));
    return vetting;
  }

  /** Whether the request cannot be the one that gets a block aborted. */
  passes(request: Request): boolean {
    if (!this.trustsKeys) return false;
    for (const { spec, command } of request.commands) {
      const arity = this.arities.get(spec!);
      if (arity === undefined || command.length < arity.least) return false;
      if (command.length > arity.least && !arity.isVariadic) return false;
    }
    return true;
  }

  noteQueued(request: Request): void {
    for (const { spec, command } of request.commands) {
      const { least = command.length, isVariadic = false } = this.arities.get(spec!) ?? {};
      // A command takes exactly so many arguments, or at least so many.
      this.arities.set(spec!, {
        least: Math.min(least, command.length),
        isVariadic: isVariadic || least !== command.length,
      });
    }
  }
}
