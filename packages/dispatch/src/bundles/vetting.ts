import { isForbidden, ReplyError, type Spec } from '@slotwise/core-protocol';
import type { Connection, Link, Node } from '@slotwise/pool';
import type { Request } from '../requests/request.ts';
import { ANY_KEY_TRIAL } from './fence.ts';
import { Sizing } from './sizing.ts';

const TRIAL_MS = 5000;

const byLink = new WeakMap<Link, Vetting>();

/**
 * What a server has been seen to queue on one link. It aborts a MULTI block for a command that it
 * does not know, that has the wrong number of arguments, or that the user may not send.
 */
export class Vetting {
  /** An ACL that tells keys apart could refuse any new key, whatever was queued before. */
  keys: 'untried' | 'trying' | 'all' | 'some' = 'untried';
  readonly sizing = new Sizing();
  allowsFence = true;
  private readonly arities = new Map<Spec, { least: number; isVariadic: boolean }>();

  static of(link: Link): Vetting {
    let vetting = byLink.get(link);
    if (!vetting) byLink.set(link, (vetting = new Vetting()));
    return vetting;
  }

  /** Finds out, once, whether the user may touch every key. A redirect comes only after that check. */
  tryKeys(node: Node, connection: Connection): void {
    if (this.keys !== 'untried') return;
    this.keys = 'trying';
    node.call(ANY_KEY_TRIAL, TRIAL_MS, connection).then(
      () => (this.keys = 'all'),
      (error: unknown) => {
        const code = error instanceof ReplyError ? error.code : '';
        this.keys = /^(MOVED|ASK)$/.test(code) ? 'all' : isForbidden(error) ? 'some' : 'untried';
      },
    );
  }

  /** Whether the request cannot be the one that gets a block aborted. */
  passes(request: Request): boolean {
    if (this.keys !== 'all') return false;
    for (const { spec, command } of request.commands) {
      const arity = this.arities.get(spec!);
      // Channels have permissions of their own.
      if (spec!.name.endsWith('publish')) return false;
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
