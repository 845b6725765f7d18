import {
  refusalOf,
  wasRejected,
  type Asked,
  type Redirect,
  type ReplyError,
} from '@slotwise/core-protocol';
import { backoff, type Connection } from '@slotwise/pool';
import type { Request } from './requests/request.ts';
import type { Observer } from './routing/observer.ts';
import { avoidReplica } from './routing/replica-choice.ts';
import type { Router } from './routing/router.ts';

/** A slot that moves gives an ASK and then a MOVED; more in a row suggests a loop. */
const PROMPT_REDIRECTS = 3;
/** Short, so that calls resume soon after a failover. */
const LONGEST_RETRY_MS = 100;
const LONGEST_LOOP_MS = 500;

export class Recovery {
  redirects = 0;

  constructor(
    private readonly router: Router,
    private readonly observers: readonly Observer[],
  ) {}

  /**
   * Acts on a server's error. Returns the delay before the request is sent again, or nothing if
   * the error is the caller's.
   */
  from(
    error: ReplyError,
    request: Request,
    connection: Connection | undefined,
  ): number | undefined {
    const lane = request.lane!;
    const { lease } = lane;
    const node = request.node!;
    const asked = askedBy(request);
    const refusal = refusalOf(error, asked);
    if (refusal || wasRejected(error, asked)) error.outcome = 'not-executed';

    // Even from inside a script, this shows that the node was demoted.
    if (error.code === 'READONLY' && !lane.node && lane.kind !== 'replica') {
      this.router.suspect?.(node);
      if (refusal) connection?.recycle();
    }
    if (!refusal) return undefined;

    const delay = backoff(lane.setbacks, 5, LONGEST_RETRY_MS);
    switch (refusal.kind) {
      case 'forgotten':
        if (request.link!.shorthands.size > 0) {
          request.link!.shorthands.clear();
          for (const { link } of node.shared) link?.shorthands.clear();
          for (const observer of this.observers) observer.onForgotten?.(node);
        }
        if (!request.shorthand || lease?.inMulti) return undefined;
        return lane.setbacks === 0 ? 0 : delay;
      case 'MOVED':
      case 'ASK':
        return this.follow(refusal, request, connection);
      default:
        if (lease) {
          this.router.suspect?.(node);
          return lease.noteRefusal();
        }
        if (refusal.kind === 'demoted' && lane.node) return undefined;
        request.asked = undefined;
        if (refusal.kind === 'demoted' || error.code === 'CLUSTERDOWN') lane.refusesWrites = true;
        if (lane.kind === 'replica' && node.role === 'replica') avoidReplica(node);
        if (error.code === 'CLUSTERDOWN' || error.code === 'UNBLOCKED') this.router.suspect?.(node);
        return delay;
    }
  }

  private follow(redirect: Redirect, request: Request, connection: Connection | undefined) {
    const lane = request.lane!;
    const { lease } = lane;
    const from = request.node!;
    const { kind, slot } = redirect;
    if (!this.router.redirect) return undefined;
    const to = this.router.redirect(redirect, from);
    if (lease) return lease.noteRefusal(kind === 'ASK' ? to : undefined);
    if (lane.node) return undefined;

    this.redirects++;
    const event = { kind, slot, from: from.name, to: to?.name ?? redirect.address };
    for (const observer of this.observers) observer.onRedirect?.(event);
    if (lane.kind === 'replica' && from.role === 'replica' && kind === 'MOVED') avoidReplica(from);
    request.asked = kind === 'ASK' ? to : undefined;
    request.movedTo = kind === 'MOVED' ? to : undefined;

    const loops = lane.setbacks - PROMPT_REDIRECTS;
    if (to && to !== from && loops < 0) return 0;
    // The address may lead to another server by now, as it does behind DNS or a load balancer.
    if (to === from || (loops > 0 && loops % PROMPT_REDIRECTS === 0)) connection?.recycle();
    return backoff(Math.max(loops, 0), 10, LONGEST_LOOP_MS);
  }
}

function askedBy(request: Request): Asked {
  const { spec, keys, lane } = request;
  const concerns = (slot: number) =>
    lane!.node !== undefined || (keys !== undefined && slot === lane!.slot);
  return { spec, command: request.inFull(), concerns };
}
