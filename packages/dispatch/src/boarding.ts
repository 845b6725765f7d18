import { keySlot } from '@slotwise/core-protocol';
import { clock, type Connection, type Node } from '@slotwise/pool';
import type { Turn } from './bundles/bundle.ts';
import { Bundler } from './bundles/bundler.ts';
import { isRisky } from './bundles/risks.ts';
import type { Lane, Manner } from './order/lane.ts';
import { Survey } from './order/survey.ts';
import type { Request } from './requests/request.ts';

/** How long a lane keeps to one connection after a call had to wait for keys on two. */
const GATHERED_MS = 1000;
/** A ledger is kept for at least this many requests, so that making it again stays cheap. */
const LEDGER_LIFE = 64;

/** Puts a request of an ordered lane on a connection, unless it could overtake an earlier one. */
export class Boarding {
  private readonly bundler: Bundler;

  constructor(
    private readonly isCluster: boolean,
    turn: Turn,
  ) {
    this.bundler = new Bundler(isCluster, turn);
  }

  /** The usual way: the request follows the others, and nobody looks at its keys. */
  tryDirectly(request: Request, lane: Lane, node: Node): boolean {
    if (lane.ledger !== undefined && !this.dropLedger(lane)) return false;
    const manner = this.mannerOf(request, lane, node);
    if (lane.size > 0 && (manner !== lane.manner || manner === 'risky')) return false;
    if (lane.lastNode !== node && lane.lastNode !== undefined) return false;
    if (request.sequence?.spansLanes) return false;
    lane.lastNode = node;
    lane.manner = manner;
    lane.add(request);
    const connection = this.connectionFor(request, lane, node);
    if (manner === 'risky') this.bundler.send(request, node, connection);
    else {
      // Nothing is at risk before it, so its position does not matter.
      request.putOn(node, connection);
      connection.enqueue(request);
    }
    return true;
  }

  /** The way through the ledger. A request that cannot go is woken when that may have changed. */
  tryInLine(request: Request, lane: Lane, node: Node): void {
    const survey = new Survey(request, lane.ledger!, node);
    if (survey.obstacle === 'connections') lane.gatheredUntil = clock.now() + GATHERED_MS;
    if (survey.obstacle !== undefined) return;
    this.bundler.sendBehind(
      request,
      node,
      survey.connection ?? this.connectionFor(request, lane, node),
      survey,
    );
  }

  private mannerOf(request: Request, lane: Lane, node: Node): Manner {
    if (isRisky(request)) return 'risky';
    return node.shared.length > 1 && this.isGathered(request, lane) ? 'gathered' : 'home';
  }

  /** Outside a cluster, keys are spread over the connections. What spans keys takes the first. */
  private isGathered({ keys, sequence }: Request, lane: Lane): boolean {
    if (lane.node !== undefined) return true;
    if (this.isCluster) return false;
    if (lane.gatheredUntil > 0 && lane.gatheredUntil < clock.now()) lane.gatheredUntil = 0;
    return (
      keys === undefined || Array.isArray(keys) || sequence !== undefined || lane.gatheredUntil > 0
    );
  }

  private connectionFor(request: Request, lane: Lane, { shared }: Node): Connection {
    if (lane.pin !== undefined) return lane.pin.connection;
    if (shared.length === 1 || this.isGathered(request, lane)) return shared[0]!;
    return shared[(this.isCluster ? lane.slot : keySlot(request.keyList[0]!)) % shared.length]!;
  }

  /** Looks, now and then, whether all requests are again out in one manner. */
  private dropLedger(lane: Lane): boolean {
    const ledger = lane.ledger!;
    if (!lane.isOpen || ++ledger.age < lane.size + LEDGER_LIFE || ledger.isTroubled) return false;
    ledger.age = 0;
    const node = lane.lastNode;
    if (node === undefined) return false;
    const manner = this.mannerOf(lane.oldest as Request, lane, node);
    for (const member of lane.members() as Generator<Request>) {
      const isUsual =
        member.isOut &&
        member.risk === undefined &&
        member.detour === undefined &&
        !member.sequence?.spansLanes &&
        member.connection === this.connectionFor(member, lane, node) &&
        this.mannerOf(member, lane, node) === manner &&
        member.claim!.tickets.every(({ line }) => line.state === 'flowing');
      if (!isUsual) return false;
    }
    lane.dropLedger(manner);
    return true;
  }
}
