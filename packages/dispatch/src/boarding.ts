import { keySlot } from '@slotwise/core-protocol';
import { clock, type Connection, type Node } from '@slotwise/pool';
import { Bundle, isRisky, mayBeForgotten, type Turn } from './bundles/bundle.ts';
import { absentKeyBeside } from './bundles/fence.ts';
import { LARGEST_BUNDLE, type Lane, type Manner } from './order/lane.ts';
import { Survey } from './order/survey.ts';
import type { Request } from './requests/request.ts';

/** Up to this length, sending a body again costs less than a MULTI block or a wait. */
const SHORT_BODY = 1024;
/** Where bundles may follow each other, small ones let the client and the server work at once. */
const SMALL_BUNDLE = 32;
/** How long the client remembers that calls had to wait, and avoids the cause. */
const MEMORY_MS = 1000;
/** A ledger is kept for at least this many requests, so that making it again stays cheap. */
const LEDGER_LIFE = 64;

/** Puts a request of an ordered lane on a connection, unless it could overtake an earlier one. */
export class Boarding {
  private position = 0;

  constructor(
    private readonly isCluster: boolean,
    private readonly turn: Turn,
  ) {}

  /** The usual way: the request follows the others, and nobody looks at its keys. */
  tryDirectly(request: Request, lane: Lane, node: Node): boolean {
    if (lane.ledger !== undefined && !this.dropLedger(lane)) return false;
    const manner = this.mannerOf(request, lane, node);
    if (lane.size > 0 && (manner !== lane.manner || manner === 'risky')) return false;
    if (lane.lastNode !== node && lane.lastNode !== undefined) return false;
    const { sequence } = request;
    if (sequence?.spansLanes && (sequence.isBinding || node.shared.length > 1)) return false;
    lane.lastNode = node;
    lane.manner = manner;
    lane.add(request);
    const connection = this.connectionFor(request, lane, node);
    if (manner === 'risky') this.send(request, lane, node, connection);
    else {
      // Nothing is at risk before it, so its position does not matter.
      request.putOn(node, connection);
      connection.enqueue(request);
    }
    return true;
  }

  /** The way through the ledger. A request that cannot go is woken when that may have changed. */
  tryInLine(request: Request, lane: Lane, node: Node): void {
    const survey = new Survey(request, request.claim!, node);
    const { obstacle, isKeyBusy } = survey;
    if (obstacle === 'connections') lane.gatheredUntil = clock.now() + MEMORY_MS;
    if (obstacle !== undefined) return;
    if (isKeyBusy && hasShortBody(request)) request.sendsBody = true;

    const connection = survey.connection ?? this.connectionFor(request, lane, node);
    const risk = survey.risk as Bundle | undefined;
    if (risk !== undefined && !this.passes(risk, survey)) {
      lane.ledger!.isContended = true;
      return this.goBehind(request, node, risk, survey);
    }
    // Where calls overlap, one bundle serves better than many, since nothing can join two.
    const last = lane.ledger!.isContended ? (lane.lastBundle as Bundle | undefined) : undefined;
    const belongs =
      last && (isRisky(request) || (request.sequence && survey.position === last.position));
    if (belongs && this.mayJoin(request, last, survey, connection)) this.join(request, node, last);
    else this.send(request, lane, node, connection);
  }

  /** Joins the risk, follows it in a bundle that shares its fate, or else leaves the request waiting. */
  private goBehind(request: Request, node: Node, risk: Bundle, survey: Survey): void {
    const { connection } = risk;
    const earlier = survey.earlierRisks as Bundle[] | undefined;
    const mayFollowEarlier = earlier?.every(({ mayBeFollowed }) => mayBeFollowed) ?? true;
    const mayJoin =
      (earlier === undefined || (mayFollowEarlier && risk.following !== undefined)) &&
      this.mayJoin(request, risk, survey, connection);
    const prefersToJoin = mayJoin && risk.count < SMALL_BUNDLE;
    const mayFollow = !prefersToJoin && mayFollowEarlier && this.mayFollow(request, risk);
    if (!mayJoin && !mayFollow) {
      if (risk.first.shorthand && !risk.isBlock) risk.first.shorthand.waitedForAt = clock.now();
      return;
    }
    if (mayFollow || earlier !== undefined) {
      for (const bundle of mayFollow ? [risk, ...(earlier ?? [])] : earlier!) {
        bundle.isOpen = false;
        bundle.isFollowed = true;
      }
    }
    if (!mayFollow) return this.join(request, node, risk);
    const lane = request.lane!;
    const { absentKey } = lane.ledger!;
    const bundle = new Bundle(request, connection, ++this.position, this.turn, { absentKey });
    lane.lastBundle = bundle;
    this.noteOut(request, node, connection, bundle, bundle.position);
    connection.enqueue(bundle);
  }

  /** After a refusal, the slot may be moving, and bundles that name an absent key would be in vain. */
  private mayFollow(request: Request, risk: Bundle): boolean {
    const lane = request.lane!;
    const isCalm = lane.bundleLimit === LARGEST_BUNDLE && request.asked === undefined;
    if (!isCalm || !risk.mayBeFollowed || !this.mayBundle(risk.first) || risk.first.lane !== lane)
      return false;
    return (
      !this.isCluster ||
      (lane.ledger!.absentKey ??= absentKeyBeside(request.keyList, lane.slot)) !== undefined
    );
  }

  /** Whether the request can follow the risk after all, without waiting or joining it. */
  private passes(risk: Bundle, { keysAtRisk, earlierRisks }: Survey): boolean {
    const { first } = risk;
    if (risk.isBlock || earlierRisks !== undefined) return false;
    if (risk.isOpen && mayBeForgotten(first) && (hasShortBody(first) || !this.mayBundle(first))) {
      first.sendsBody = true;
    }
    if (mayBeForgotten(first)) return false;
    // A request on all of a write's keys is refused whenever that write is.
    const keyCount = first.claim?.tickets.filter(({ line }) => line.key !== undefined).length;
    if (risk.isRisky && keysAtRisk !== keyCount) return false;
    risk.isOpen = false;
    return true;
  }

  private mayJoin(request: Request, bundle: Bundle, { position }: Survey, connection: Connection) {
    const isInOrder = bundle.connection === connection && position <= bundle.position;
    return isInOrder && bundle.hasRoomFor(request) && this.mayBundle(bundle.first);
  }

  /** A lease may be watching keys, and a proxy that knows no HELLO may hang up on MULTI. */
  private mayBundle({ lane, connection }: Request): boolean {
    const { link, endpoint } = connection!;
    return (
      lane!.node === undefined &&
      link?.multi !== 'refused' &&
      (this.isCluster || endpoint.answersHello)
    );
  }

  private join(request: Request, node: Node, bundle: Bundle): void {
    bundle.add(request);
    this.noteOut(request, node, bundle.connection, bundle, bundle.position);
  }

  private send(request: Request, lane: Lane, node: Node, connection: Connection): void {
    const position = ++this.position;
    if (request.shorthand !== undefined && prefersBody(request, lane)) request.sendsBody = true;
    const bundle = isRisky(request)
      ? new Bundle(request, connection, position, this.turn)
      : undefined;
    if (bundle !== undefined) lane.lastBundle = bundle;
    this.noteOut(request, node, connection, bundle, position);
    connection.enqueue(bundle ?? request);
  }

  private noteOut(
    request: Request,
    node: Node,
    connection: Connection,
    bundle: Bundle | undefined,
    position: number,
  ): void {
    request.putOn(node, connection);
    request.risk = bundle;
    request.position = position;
    if (request.claim !== undefined) request.lane!.noteOut(request);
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
    if (!lane.isOpen || ++lane.ledgerAge < lane.size + LEDGER_LIFE) return false;
    lane.ledgerAge = 0;
    const node = lane.lastNode;
    if (node === undefined) return false;
    const manner = this.mannerOf(lane.oldest as Request, lane, node);
    for (const member of lane.members() as Generator<Request>) {
      const isUsual =
        member.isOut &&
        member.risk === undefined &&
        member.detour === undefined &&
        member.sequence?.isBinding !== true &&
        member.connection === this.connectionFor(member, lane, node) &&
        this.mannerOf(member, lane, node) === manner &&
        member.claim!.tickets.every(({ line }) => line.state === 'flowing');
      if (!isUsual) return false;
    }
    lane.dropLedger(manner);
    return true;
  }
}

const hasShortBody = ({ shorthand }: Request) =>
  shorthand !== undefined && shorthand.bodyLength <= SHORT_BODY;

/** Inside a caller's own MULTI a refusal would come too late. Elsewhere, waits may have been seen. */
function prefersBody(request: Request, { pin }: Lane): boolean {
  if (pin?.inMulti) return true;
  return hasShortBody(request) && clock.now() - request.shorthand!.waitedForAt < MEMORY_MS;
}
