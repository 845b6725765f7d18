import { SlotwiseError } from '@slotwise/core-protocol';
import { clock, type Connection, type Node } from '@slotwise/pool';
import { Boarding } from './boarding.ts';
import type { Turn } from './bundles/bundle.ts';
import type { Lane } from './order/lane.ts';
import { Lanes } from './order/lanes.ts';
import type { Parting } from './order/line.ts';
import type { Request } from './requests/request.ts';
import { isReplaced } from './routing/misplacement.ts';
import type { Router } from './routing/router.ts';
import { replaced, unreachable } from './time/failures.ts';

/** How often a request without a node looks for one, besides on every topology change. */
const NO_NODE_DELAY_MS = 100;
/** When thousands of requests rest, each rests longer, so that their retries are no flood. */
const RETRIES_PER_MS = 10;
const LONGEST_REST_MS = 1000;

/** Keeps requests in their lanes, and looks at each again when what it waited for has changed. */
export class Scheduler {
  readonly lanes: Lanes;
  private readonly boarding: Boarding;
  private readonly wokenRequests: Request[] = [];
  private readonly wokenLanes = new Set<Lane>();
  private readonly restingRequests = new Set<Request>();
  private readonly restingLanes = new Set<Lane>();
  private isDue = false;
  private replicaTurn = 0;

  constructor(
    private readonly router: Router,
    turn: Turn,
  ) {
    this.lanes = new Lanes(router.mode === 'cluster');
    this.boarding = new Boarding(router.mode === 'cluster', turn);
  }

  enter(request: Request, lane: Lane, node: Node | undefined): void {
    request.lane = lane;
    if (lane.kind === 'ordered') {
      if (node !== undefined && this.boarding.tryDirectly(request, lane, node)) return;
      lane.openLedger();
      lane.add(request);
    }
    request.stage = 'held';
    this.place(request, lane, node);
  }

  /** The request is off its connection, and stays in its lane. */
  takeOff(request: Request, how: Parting): void {
    const lane = request.lane!;
    if ((how === 'recalled' || how === 'refused') && lane.kind === 'ordered') lane.openLedger();
    request.stage = 'new';
    if (request.claim !== undefined) {
      for (const ticket of request.claim.tickets) ticket.line.noteOff(ticket, how);
      if (lane.isProbe(request)) {
        lane.endProbe(how === 'answered' || how === 'refused');
        if (how === 'answered') lane.setbacks = 0;
        this.wakeLane(lane);
      }
    } else if (lane.kind === 'blocking') request.node!.leases.release(request.connection!, true);
    request.risk = undefined;
  }

  /** The request needs its lane no longer. */
  remove(request: Request): void {
    const lane = request.lane!;
    request.stage = 'new';
    if (lane.kind !== 'ordered') return;
    const { state } = lane;
    lane.remove(request);
    if (lane.size === 0) this.lanes.release(lane);
    else if (lane.state !== state || lane.seeksProbe) this.wakeLane(lane);
  }

  /** Puts a request that came back in line again, after a delay of its own. */
  retry(request: Request, delay: number): void {
    request.connection = undefined;
    if (delay === 0) return this.wake(request);
    const crowding = Math.min(this.restingRequests.size / RETRIES_PER_MS, LONGEST_REST_MS);
    const timer = clock.setTimeout(() => this.endRest(request), Math.max(delay, crowding)).unref();
    request.stage = 'resting';
    request.withdraw = () => {
      clock.clearTimeout(timer);
      this.restingRequests.delete(request);
    };
    this.restingRequests.add(request);
  }

  /** Holds up every key of the lane, and then lets one request find out for all. */
  restLane(lane: Lane, delay: number): void {
    this.restingLanes.add(lane);
    if (delay > 0) lane.rest(delay, () => this.endLaneRest(lane));
    else this.endLaneRest(lane);
  }

  /** The topology or a node's state has changed, so nothing need wait out its delay. */
  wakeAll(): void {
    for (const request of this.restingRequests) this.endRest(request);
    for (const lane of this.restingLanes) {
      if (lane.state.name === 'resting') this.endLaneRest(lane);
    }
    this.restingLanes.clear();
  }

  wake(request: Request): void {
    request.stage = 'woken';
    this.wokenRequests.push(request);
    this.runSoon();
  }

  isMisplaced(request: Request, node: Node): boolean {
    const lane = request.lane!;
    if (lane.slot < 0) return false;
    if (lane.kind === 'replica') return !node.holdsData && node !== request.asked;
    // A node that a redirect named need not be in the map yet.
    if (request.detour?.asked === node || request.detour?.movedTo === node) return false;
    const touchesData =
      request.keys !== undefined || request.isTransaction || request.spec!.name === 'exec';
    return touchesData && isReplaced(this.router, node, lane.slot);
  }

  nodeFor({ detour, settings }: Request, lane: Lane): Node | undefined {
    if (lane.node !== undefined) return lane.node;
    if (detour !== undefined) {
      if (detour.asked?.isResponsive) return detour.asked;
      detour.asked = undefined;
      if (detour.movedTo?.isResponsive && lane.kind !== 'replica') return detour.movedTo;
    }
    return this.router.nodeFor(lane.slot, lane.kind === 'replica' ? settings.readFrom : 'primary');
  }

  private endRest(request: Request): void {
    request.withdraw!();
    this.wake(request);
  }

  private endLaneRest(lane: Lane): void {
    this.restingLanes.delete(lane);
    lane.probe();
    this.wakeLane(lane);
  }

  private wakeLane(lane: Lane): void {
    this.wokenLanes.add(lane);
    this.runSoon();
  }

  /** Later, since a whole sweep, abort or batch of replies may be under way. */
  private runSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    clock.queueMicrotask(this.run);
  }

  private readonly run = () => {
    const { wokenRequests, wokenLanes } = this;
    const now = clock.now();
    let at = 0;
    while (at < wokenRequests.length || wokenLanes.size > 0) {
      for (const lane of wokenLanes) {
        wokenLanes.delete(lane);
        for (const member of lane.members()) {
          if (lane.isShut) break;
          this.reconsider(member as Request, now);
        }
      }
      for (; at < wokenRequests.length; at++) {
        if (wokenRequests[at]!.stage === 'woken') this.reconsider(wokenRequests[at]!, now);
      }
    }
    wokenRequests.length = 0;
    this.isDue = false;
  };

  private reconsider(request: Request, now: number): void {
    if (request.stage !== 'held' && request.stage !== 'woken') return;
    const lane = request.lane!;
    request.stage = 'held';
    // Under overload, those at the front have the least time left. Were they sent, none would succeed.
    const needed = Math.min(
      2 * (lane.ledger?.contention.roundTrip.milliseconds ?? 0),
      request.settings.timeout / 2,
    );
    if (request.deadline - now <= needed) return request.expire();
    try {
      this.place(request, lane, this.nodeFor(request, lane));
    } catch (error) {
      request.fail(error);
    }
  }

  private place(request: Request, lane: Lane, node: Node | undefined): void {
    if (node === undefined) return this.awaitNode(request, lane);
    if (request.settings.failFast && !node.isResponsive) return request.fail(unreachable(node));
    if (lane.pin !== undefined && this.isMisplaced(request, node)) {
      lane.pin.noteRefusal();
      return request.fail(replaced(node));
    }
    if (lane.kind === 'blocking') return this.lease(request, lane, node);
    if (lane.kind === 'replica') {
      if (node.role === 'primary' && request.asked === undefined) {
        return this.enter(request, this.lanes.ordered(lane.slot), node);
      }
      const connection = node.shared[this.replicaTurn++ % node.shared.length]!;
      return this.send(request, node, connection);
    }
    if (lane.lastNode !== node && request.asked === undefined) {
      if (lane.lastNode !== undefined && lane.state.name !== 'resting') this.endLaneRest(lane);
      lane.lastNode = node;
    }
    if (!lane.holdsBack(request)) this.boarding.tryInLine(request, lane, node);
  }

  private awaitNode(request: Request, lane: Lane): void {
    this.router.suspect?.(undefined);
    if (lane.kind !== 'ordered') this.retry(request, NO_NODE_DELAY_MS);
    else if (lane.state.name !== 'resting') this.restLane(lane, NO_NODE_DELAY_MS);
  }

  private lease(request: Request, lane: Lane, node: Node): void {
    // A leased connection cannot see that its node is silent, and would write into the silence.
    if (!node.isWorthLeasing && !lane.node && !request.spec!.isOutOfBand) {
      return this.retry(request, NO_NODE_DELAY_MS);
    }
    const waiter = (connection: Connection | undefined) => {
      if (request.settled) return;
      if (connection) this.send(request, node, connection);
      else if (lane.node)
        request.fail(new SlotwiseError('CONNECTION_LOST', `${node.name} is gone.`));
      else this.wake(request);
    };
    request.stage = 'leasing';
    request.node = node;
    request.withdraw = () => node.leases.cancel(waiter);
    node.leases.acquire(waiter);
  }

  private send(request: Request, node: Node, connection: Connection): void {
    request.putOn(node, connection);
    connection.enqueue(request);
  }
}
