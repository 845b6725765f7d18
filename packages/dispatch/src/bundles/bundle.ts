import {
  ReplyError,
  type Encoder,
  type Key,
  SlotwiseError,
  type Reply,
} from '@slotwise/core-protocol';
import { clock, type Connection, type Job, type Link } from '@slotwise/pool';
import { LARGEST_BUNDLE } from '../order/lane.ts';
import type { Risk } from '../order/line.ts';
import {
  abortedBy,
  causeOfAbort,
  EXEC,
  isRefusal,
  mismatch,
  MULTI,
  ranSingly,
} from '../requests/block.ts';
import { convert } from '../requests/convert.ts';
import type { Request } from '../requests/request.ts';
import { Vetting } from './vetting.ts';

/** Bounds how long one bundle holds up the server, and what a refusal makes the client send again. */
const LARGEST_BYTES = 1024 * 1024;
/** After a refusal, a lane's bundles start at one request and grow by this factor. */
const GROWTH = 8;
/** What a server says of a command as it is queued, and would say of it alone too. */
const OWN_FAULT = /^(NOPERM|ERR (unknown|wrong number of arguments))/i;

/** Takes a request whose bundle did not run, for no fault of its own. */
export type Turn = (request: Request, how: 'recalled' | 'refused', cause: SlotwiseError) => void;

/** In a half-moved slot, a server refuses a write on several keys, yet takes one on some of them. */
function maySplit(request: Request): boolean {
  const keys = request.keys as Key[];
  if (request.isReadOnly || !request.carrier.isCluster || request.lane!.node) return false;
  return keys.some((key) => key !== keys[0]);
}

export function mayBeForgotten(request: Request): boolean {
  return request.shorthand !== undefined && !request.sendsBody && !request.isReadOnly;
}

export function isRisky(request: Request): boolean {
  return mayBeForgotten(request) || (Array.isArray(request.keys) && maySplit(request));
}

/** Makes a bundle share the fate of those before it. On a cluster, that takes an absent key. */
interface Following {
  absentKey: Key | undefined;
}

/**
 * Carries a request that a server could refuse alone. Until it is written, later calls on its keys
 * may join it. They then go inside one MULTI, which the server takes or refuses whole.
 */
export class Bundle implements Job, Risk {
  binary = false;
  bigint = false;
  readonly blocking = false;
  owed = 0;
  /** Whether another request may still join. */
  isOpen = true;
  /** Whether another bundle was sent behind it, in the belief that no member can get it aborted. */
  isFollowed = false;
  /** Without one, nothing follows it, so that plain calls do not stay in blocks for ever. */
  private hasRiskyMember = false;
  private isVetted: boolean;
  private readonly vetting: Vetting | undefined;
  private members: Request[];
  size: number;
  /** For each member, how many commands it put in the block. Nothing, if one member went alone. */
  private widths: number[] | undefined = undefined;
  /** The errors before EXEC, by the position of their command. MULTI's own is at -1. */
  private queueErrors: Map<number, ReplyError> | undefined = undefined;
  private commands = 0;
  private writtenAt = 0;

  constructor(
    first: Request,
    readonly connection: Connection,
    readonly position: number,
    private readonly turn: Turn,
    readonly following?: Following,
  ) {
    this.members = [first];
    this.size = first.size;
    this.hasRiskyMember = isRisky(first);
    this.vetting = connection.link && Vetting.of(connection.link);
    this.isVetted = this.vetting !== undefined;
  }

  get first(): Request {
    return this.members[0]!;
  }

  get count(): number {
    return this.members.length;
  }

  get isBlock(): boolean {
    return this.count > 1 || this.following !== undefined;
  }

  get isRisky(): boolean {
    return this.isBlock || isRisky(this.first);
  }

  /** Whether it can be refused only for reasons that a following bundle is refused for too. */
  get mayBeFollowed(): boolean {
    if (!this.hasRiskyMember || !this.vetting?.allowsFence) return false;
    return this.count > 1 ? this.isVetted : this.isBlock || !mayBeForgotten(this.first);
  }

  get settled(): boolean {
    return this.members.every(({ settled }) => settled);
  }

  get needsMulti(): boolean {
    return this.isBlock || this.first.needsMulti;
  }

  get company(): number {
    return this.first.company;
  }

  hasRoomFor({ size, lane, asked, company }: Request): boolean {
    const fits = this.count < lane!.bundleLimit && this.size + size <= LARGEST_BYTES;
    const { first } = this;
    // The connection drops a job whose callers have all gone.
    if (this.settled) return false;
    return (
      this.isOpen &&
      fits &&
      first.lane === lane &&
      first.asked === asked &&
      first.company === company
    );
  }

  add(request: Request): void {
    this.isVetted &&=
      this.vetting!.passes(request) && (this.count > 1 || this.vetting!.passes(this.first));
    this.hasRiskyMember ||= isRisky(request);
    this.members.push(request);
    this.size += request.size;
  }

  write(encoder: Encoder, link: Link, now: number): number {
    this.isOpen = false;
    const { isBlock, following } = this;
    if (isBlock) {
      for (const member of this.members)
        if (member.deadline <= now && !member.settled) member.expire();
      const live = this.members.filter(({ settled }) => !settled);
      if (live.length === 0) return 0;
      this.members = live;
    }
    const { members, first } = this;
    this.binary = members.some(({ binary }) => binary);
    this.bigint = members.some(({ bigint }) => bigint);
    this.writtenAt = now;
    if (!isBlock) return first.write(encoder, link, now);
    if (!members.every((member) => member.keepsOrder())) {
      for (const member of members) member.turnBack();
      return 0;
    }

    for (const member of members) member.noteWritten(link);
    const prelude = first.encodePrelude(encoder, link);
    const taught = new Set<string>();
    encoder.add(MULTI);
    this.widths = members.map((member) => member.encodeInBlock(encoder, taught));
    this.commands = this.widths.reduce((sum, width) => sum + width);
    if (following?.absentKey !== undefined) {
      encoder.add(['EXISTS', following.absentKey]);
      this.commands++;
    }
    encoder.add(EXEC);
    return prelude + this.commands + 2;
  }

  receive(reply: Reply): void {
    const { owed, first } = this;
    if (owed === 0) {
      const lane = first.lane!;
      lane.bundleLimit = Math.min(lane.bundleLimit * GROWTH, LARGEST_BUNDLE);
      if (this.widths) lane.roundTrip = clock.now() - this.writtenAt;
    }
    if (this.widths === undefined) {
      first.owed = owed;
      first.receive(reply);
    } else if (owed === 0) this.finish(reply);
    else if (typeof reply === 'object' && reply instanceof ReplyError) {
      (this.queueErrors ??= new Map()).set(this.commands - owed, reply);
    }
  }

  takeBack(error?: SlotwiseError): void {
    this.isOpen = false;
    for (const member of this.members) {
      if (member.settled) continue;
      // The server refuses MULTI, which these requests did not ask for.
      if (error instanceof ReplyError && this.isBlock) this.goSingly(member, error);
      else member.takeBack(error && !(error instanceof ReplyError) ? copyOf(error) : error);
    }
  }

  lose(error: SlotwiseError, lostTogether: number): void {
    for (const member of this.members) member.lose(copyOf(error), lostTogether + this.count - 1);
  }

  private finish(exec: Reply): void {
    const { members, widths } = this;
    const refusedMulti = this.queueErrors?.get(-1);
    if (refusedMulti === undefined && exec instanceof ReplyError) return this.abort(exec);
    const isWhole = Array.isArray(exec) && exec.length === this.commands;
    if (isWhole && !this.isVetted) for (const member of members) this.vetting?.noteQueued(member);
    let at = 0;
    members.forEach((member, index) => {
      if (!isWhole) member.fail(refusedMulti ? ranSingly(refusedMulti, member.link!) : mismatch());
      const end = at + widths![index]!;
      const own = !isWhole ? null : member.isTransaction ? exec.slice(at, end) : exec[at]!;
      at = end;
      member.carrier.onAnswer(member, convert(own, this, member));
    });
  }

  /** Nothing ran. Each member that was at fault fails as it would have alone, and the rest go again. */
  private abort(exec: ReplyError): void {
    const { members, widths, queueErrors, vetting } = this;
    const hidden = causeOfAbort(exec);
    const faultAt = (at: number) => {
      const error = queueErrors?.get(at);
      return error && OWN_FAULT.test(error.message) && !isRefusal(hidden) ? error : undefined;
    };
    let at = 0;
    const faults = widths!.map((width) => {
      let fault: ReplyError | undefined;
      for (const end = at + width; at < end; at++) fault ??= faultAt(at);
      return fault;
    });
    const isFenceRefused = faultAt(at) !== undefined;
    if (vetting && isFenceRefused) vetting.allowsFence = false;
    const hasCulprit = faults.some(Boolean);
    // Permissions have proved the vetting wrong. What follows may run, so these cannot go again.
    const isOvertaken = hasCulprit && this.isFollowed && !isFenceRefused;
    if (vetting && hasCulprit && this.count > 1 && this.isVetted) vetting.trustsKeys = false;
    const shared = [...(queueErrors ?? [])].find(([place]) => place >= 0 && !faultAt(place))?.[1];

    members.forEach((member, index) => {
      const fault = faults[index];
      if (fault) fault.outcome = 'not-executed';
      if (fault || isOvertaken) {
        member.carrier.onAnswer(
          member,
          fault && !member.isTransaction ? fault : abortedBy(exec, fault),
        );
      } else if (hasCulprit && !shared) this.turn(member, 'recalled', exec);
      else this.goSingly(member, shared ?? hidden);
    });
  }

  private goSingly(member: Request, cause: SlotwiseError): void {
    member.lane!.bundleLimit = 1;
    this.turn(member, 'refused', cause);
  }
}

/** Each caller gets an error of its own, since a request writes its name and outcome into it. */
function copyOf({ code, message, outcome, node, cause }: SlotwiseError): SlotwiseError {
  return new SlotwiseError(code, message, { outcome, node, cause });
}
