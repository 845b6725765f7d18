import { ReplyError, SlotwiseError, type Encoder, type Reply } from '@slotwise/core-protocol';
import {
  backoff,
  isSettled,
  Queue,
  type Budget,
  type Connection,
  type Link,
  type Node,
} from '@slotwise/pool';
import type { Lifecycle } from './lifecycle.ts';
import { KeyGuard } from './order/key-guard.ts';
import { Lanes, type Lane } from './order/lanes.ts';
import { ScriptGuard } from './order/script-guard.ts';
import type { Recovery } from './recovery.ts';
import { allowBlockTime, suspendBlockTime } from './requests/block-allowance.ts';
import type { Carrier, Request } from './requests/request.ts';
import { timeoutError } from './requests/timeout-error.ts';
import type { Router } from './routing/router.ts';
import { unreachable } from './time/failures.ts';
import type { Supervisor } from './time/supervisor.ts';

const ASKING = ['ASKING'];
const READONLY = ['READONLY'];
const READWRITE = ['READWRITE'];

/** How often a lane without a node looks for one, besides on every topology change. */
const NO_NODE_DELAY_MS = 100;

/** Carries every request to its node and back. The rules of order and of retry live here. */
export class Dispatcher implements Carrier {
  retries = 0;
  private readonly lanes: Lanes;
  /** The lanes that hold requests. */
  private readonly waiting = new Set<Lane>();
  private order = 0;

  constructor(
    private readonly router: Router,
    private readonly supervisor: Supervisor,
    private readonly recovery: Recovery,
    private readonly lifecycle: Lifecycle,
    /** For requests that have no node yet. */
    readonly unrouted: Budget,
  ) {
    this.lanes = new Lanes(router);
  }

  toNode(request: Request, node: Node): void {
    this.toLane(request, this.lanes.ofNode(node, request));
  }

  toSlot(request: Request, slot: number): void {
    this.toLane(request, this.lanes.ofSlot(slot, request));
  }

  toLane(request: Request, lane: Lane): void {
    request.lane = lane;
    request.order = ++this.order;
    const node = (request.node = this.nodeFor(request, lane));
    if (!request.reserve(node === undefined ? this.unrouted : node.budget)) return;
    this.supervisor.admit(request);
    const { span } = request;
    if (request.settings.failFast && node?.isResponsive === false)
      return request.fail(unreachable(node));
    if (span === undefined && lane.held === undefined && this.carry(request, lane, node)) return;
    for (const each of span ?? [lane]) this.hold(request, each);
    this.pump(lane);
  }

  write(request: Request, encoder: Encoder, link: Link, now: number): number {
    // After a refusal in its lane, it must not overtake the refused request.
    if (request.deadline <= now || request.lane!.isDisturbed) return 0;
    request.stage = 'written';
    request.link = link;
    request.attempts++;
    request.movedTo = undefined;
    if (request.block !== undefined) allowBlockTime(this.supervisor, request, request.block, now);

    let replies = 0;
    const readsReplica = request.node!.role === 'replica' && request.lane!.allowsReplica;
    if (readsReplica !== link.readsReplica && this.router.mode === 'cluster') {
      link.readsReplica = readsReplica;
      encoder.add(readsReplica ? READONLY : READWRITE);
      replies++;
    }
    if (request.asked !== undefined) {
      encoder.add(ASKING);
      replies++;
    }
    return replies + request.encode(encoder, link);
  }

  onExpired(request: Request): void {
    request.fail(timeoutError(request, this.lifecycle.startFailure));
  }

  onSettled(request: Request): void {
    request.unreserve();
    this.supervisor.release(request);
    if (request.stage !== 'new') this.withdraw(request);
  }

  onAnswer(request: Request, reply: Reply): void {
    const lane = request.lane!;
    const { connection } = request;
    this.leave(request, lane);
    if (typeof reply === 'object' && reply instanceof ReplyError) {
      const delay = this.recovery.from(reply, request, connection);
      if (delay !== undefined) this.retry(request, lane, reply, delay);
      else {
        lane.isProbing = false;
        request.fail(reply);
      }
    } else if (lane.refusesWrites && lane.kind === 'ordered' && request.isReadOnly) {
      this.putBack(request, lane, 0);
    } else {
      lane.setbacks = 0;
      lane.isProbing = false;
      if (request.shorthand !== undefined) request.link!.shorthands.add(request.shorthand.id);
      request.succeed(reply);
      if (
        lane.pending === 0 &&
        lane.held === undefined &&
        lane.delay === undefined &&
        !lane.refusesWrites
      )
        this.lanes.release(lane);
    }
    this.resume(request, lane);
  }

  onTakenBack(request: Request, error: SlotwiseError | undefined): void {
    const lane = request.lane!;
    this.leave(request, lane);
    const isLeaseLost = request.block !== undefined && error?.code === 'CONNECTION_LOST';
    if (request.deadline <= performance.now()) request.expire();
    else if (error instanceof ReplyError) {
      const delay = this.recovery.from(error, request, undefined);
      if (delay === undefined) request.fail(error);
      else this.retry(request, lane, error, delay);
    } else if (error && (!isLeaseLost || lane.node)) request.fail(error);
    else this.putBack(request, lane, 0);
    this.resume(request, lane);
  }

  onLost(request: Request, error: SlotwiseError): void {
    const lane = request.lane!;
    this.leave(request, lane);
    request.mayHaveRun = true;
    if (error.code === 'CONNECTION_LOST' && request.isRepeatable && !lane.lease) {
      this.retry(request, lane, error, lane.setbacks === 0 ? 0 : backoff(lane.setbacks, 5, 100));
    } else request.fail(error);
    this.resume(request, lane);
  }

  /** Takes a request that failed early out of wherever it waits. */
  private withdraw(request: Request): void {
    const { stage, lane, connection } = request;
    if (stage === 'waiting') return request.withdraw!();
    if (lane === undefined) return;
    if (stage === 'written') {
      // Otherwise the server would still hand an item to a blocked pop that nobody awaits.
      if (request.block !== undefined) connection!.close('a blocking call ended early');
    } else if (stage === 'leasing') request.withdraw!();
    else if (stage === 'held') lane.held?.bury(isSettled);
    else {
      connection!.forgetSettled();
      this.leave(request, lane);
    }
    // Later, since a whole sweep or abort may be under way, and none of those may be sent.
    if (request.span ?? lane.held) queueMicrotask(() => this.resume(request, lane));
  }

  /** Routes every unwritten request of these nodes again, and wakes the lanes that wait. */
  reroute(nodes: Iterable<Node>): void {
    for (const node of nodes) for (const connection of node.shared) connection.recall();
    for (const lane of [...this.waiting]) {
      clearTimeout(lane.delay);
      lane.delay = undefined;
      this.pump(lane);
    }
  }

  private nodeFor(request: Request, lane: Lane): Node | undefined {
    if (lane.node !== undefined) return lane.node;
    if (request.asked !== undefined) {
      if (request.asked.isResponsive) return request.asked;
      request.asked = undefined;
    }
    if (request.movedTo?.isResponsive && lane.kind !== 'replica') return request.movedTo;
    return this.router.nodeFor(
      lane.slot,
      lane.kind === 'replica' ? request.settings.readFrom : 'primary',
    );
  }

  /** Puts the request on a connection, unless that could let it overtake an earlier one. */
  private carry(request: Request, lane: Lane, node: Node | undefined): boolean {
    if (node === undefined) return false;
    const { failFast } = request.settings;
    const { lease } = lane;
    if (failFast && !node.isResponsive) {
      request.fail(unreachable(node));
      return true;
    }
    if (lease === undefined && lane.kind === 'blocking') {
      // A leased connection cannot see that its node is silent, and would write into the silence.
      if (!node.isWorthLeasing && !lane.node && !request.spec!.isOutOfBand) return false;
      this.lease(request, lane, node);
      return true;
    }
    const connection = lease?.connection ?? node.shared[lane.stripe % node.shared.length]!;
    if (lane.kind === 'ordered') {
      const isAsking = request.asked !== undefined;
      if (lane.pending > 0) {
        if (lane.connection !== connection || lane.isAsking !== isAsking) return false;
        if (lane.isProbing || lane.guard?.blocks(request) || lane.scripts?.blocks(request))
          return false;
      } else if (lane.connection !== connection && lane.connection) lane.isProbing = true;
      lane.connection = connection;
      lane.isAsking = isAsking;
      if (ScriptGuard.isNeededFor(request)) (lane.scripts ??= new ScriptGuard()).add(request);
      if (KeyGuard.isNeededFor(request) && this.router.mode === 'cluster' && !lane.node) {
        (lane.guard ??= new KeyGuard()).add(request);
      }
    }
    this.enqueue(request, lane, node, connection);
    return true;
  }

  private enqueue(request: Request, lane: Lane, node: Node, connection: Connection): void {
    lane.pending++;
    request.stage = 'queued';
    request.node = node;
    request.connection = connection;
    connection.enqueue(request);
  }

  private lease(request: Request, lane: Lane, node: Node): void {
    request.stage = 'leasing';
    request.node = node;
    const waiter = (connection: Connection | undefined) => {
      if (request.settled) return;
      if (connection) return this.enqueue(request, lane, node, connection);
      request.stage = 'new';
      if (lane.node) request.fail(new SlotwiseError('CONNECTION_LOST', `${node.name} is gone.`));
      else this.putBack(request, lane, 0);
      this.pump(lane);
    };
    request.withdraw = () => node.leases.cancel(waiter);
    node.leases.acquire(waiter);
  }

  /** The request is off its connection. */
  private leave(request: Request, lane: Lane): void {
    lane.pending--;
    request.stage = 'new';
    if (lane.guard !== undefined && KeyGuard.isNeededFor(request)) {
      lane.guard.remove(request);
      if (lane.guard.isEmpty) lane.guard = undefined;
    }
    if (lane.scripts !== undefined) {
      if (request.shorthand !== undefined) lane.scripts.remove(request);
      if (lane.scripts.isEmpty) lane.scripts = undefined;
    }
    if (request.withdraw !== undefined) {
      request.withdraw = undefined;
      request.node!.leases.release(request.connection!, true);
    }
  }

  private retry(request: Request, lane: Lane, cause: SlotwiseError, delay: number): void {
    if (request.settled) return;
    request.setback = cause;
    request.connection = undefined;
    this.retries++;
    suspendBlockTime(this.supervisor, request);
    if (!lane.isDisturbed) lane.setbacks++;
    lane.isProbing = true;
    this.putBack(request, lane, delay);
  }

  private putBack(request: Request, lane: Lane, delay: number): void {
    if (request.settled) return;
    // One delay for the whole lane, set by the first request that comes back.
    if (delay > 0 && !lane.isDisturbed) this.delay(lane, delay);
    lane.isDisturbed = true;
    // A spanning request keeps its place in all its lanes until it settles.
    if (request.span) request.stage = 'held';
    else this.hold(request, lane);
  }

  private hold(request: Request, lane: Lane): void {
    request.stage = 'held';
    if (lane.held === undefined) this.waiting.add(lane);
    (lane.held ??= new Queue()).push(request);
  }

  private delay(lane: Lane, milliseconds: number): void {
    lane.delay ??= setTimeout(() => {
      lane.delay = undefined;
      this.pump(lane);
    }, milliseconds).unref();
  }

  private resume(request: Request, lane: Lane): void {
    if (request.span !== undefined) for (const each of request.span) this.pump(each);
    else if (lane.held !== undefined) this.pump(lane);
  }

  private pump(lane: Lane): void {
    if (lane.pump !== 'idle') return void (lane.pump = 'due-again');
    do {
      lane.pump = 'running';
      this.sendHeld(lane);
    } while (lane.pump !== 'running');
    lane.pump = 'idle';
  }

  /** Sends a lane's held requests, oldest first, as far as order allows. */
  private sendHeld(lane: Lane): void {
    const { held } = lane;
    if (held === undefined || lane.delay !== undefined) return;
    if (lane.isDisturbed) {
      if (lane.pending > 0 && lane.kind === 'ordered') return;
      lane.isDisturbed = lane.refusesWrites = false;
      for (const request of held.drain().sort((a, b) => a.order - b.order)) held.push(request);
    }
    for (let request = firstHeld(lane); request; request = firstHeld(lane)) {
      const { span } = request;
      const home = request.lane!;
      if (span && !(request.stage === 'held' && span.every((each) => isClearFor(request, each))))
        return;
      const node = this.nodeFor(request, home);
      if (node === undefined) {
        this.router.suspect?.(undefined);
        return this.delay(lane, NO_NODE_DELAY_MS);
      }
      if (!this.carry(request, home, node) || span) return;
      if (held.peek() === request) held.shift();
      if (lane.isDisturbed) return;
    }
    lane.held = undefined;
    this.waiting.delete(lane);
  }
}

function firstHeld({ held }: Lane): Request | undefined {
  while (held?.peek()?.settled) held.shift();
  return held?.peek();
}

function isClearFor(request: Request, lane: Lane): boolean {
  return lane.pending === 0 && !lane.isDisturbed && !lane.delay && firstHeld(lane) === request;
}
