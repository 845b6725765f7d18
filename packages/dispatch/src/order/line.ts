import type { Key } from '@slotwise/core-protocol';
import { clock, type Connection, type Node } from '@slotwise/pool';

/** Something on a connection that a server could refuse while it runs what comes behind. */
export interface Risk {
  readonly isRisky: boolean;
  /** How many requests share its fate. */
  readonly count: number;
  /** Its place in the connection's queue. */
  readonly position: number;
}

/** A request, as the rules of order see it. */
export interface Member {
  readonly keyList: Key[];
  readonly isReadOnly: boolean;
  /** Whether it concerns every key of its server, as FLUSHDB does. */
  readonly isBarrier: boolean;
  readonly sequence: Sequence | undefined;
  /** Whether it is on a connection, written or not. The next five hold while it is. */
  readonly isOut: boolean;
  readonly node: Node | undefined;
  readonly connection: Connection | undefined;
  /** Rises with each job that is put on a connection. */
  readonly position: number;
  readonly asked: Node | undefined;
  readonly risk: Risk | undefined;
  /** Its neighbours in its lane, in call order. */
  older: Member | undefined;
  newer: Member | undefined;
  /** Its places in lines, while its lane keeps a ledger. */
  claim: Claim | undefined;
  /** Something that it waited for has changed. */
  wake(): void;
}

/** How a request leaves its connection. After the last two, it may be sent again. */
export type Parting = 'answered' | 'withdrawn' | 'recalled' | 'refused';

type LineState =
  /** Each request may follow the one before it without waiting for its reply. */
  | 'flowing'
  /** One came back unwritten or unanswered. Nothing goes until the rest are accounted for. */
  | 'recalled'
  /** The same, after a server's refusal. */
  | 'refused'
  /** The first goes alone. Of several, a node that is changing its mind could run all but the first. */
  | 'probing';

/** One request's place in one line. */
export class Ticket {
  behind: Ticket | undefined = undefined;
  /** The request's risk while it is out, and the latest ticket before it that had one. */
  risk: Risk | undefined = undefined;
  priorRisk: Ticket | undefined = undefined;

  constructor(
    readonly line: Line,
    readonly member: Member,
    public ahead: Ticket | undefined,
  ) {}
}

/** All the places of one request. */
export class Claim {
  /** Those for its keys come first. */
  readonly tickets: Ticket[] = [];
  keyCount = 0;
  /** The ticket that last held it up. Checking that one first keeps a call on many keys linear. */
  cursor = 0;
}

/**
 * Requests that must run in call order: those on one key, or those of one pipeline. The ones that
 * are out always stand at the front, and on one connection.
 */
export class Line {
  state: LineState = 'flowing';
  first: Ticket | undefined = undefined;
  last: Ticket | undefined = undefined;
  private lastRisk: Ticket | undefined = undefined;
  private out = 0;
  /** The first that is not out. */
  private next: Ticket | undefined = undefined;

  /** A line without a key keeps its members in order, but they do not share a fate. */
  constructor(readonly key: string | undefined) {}

  get isReturning(): boolean {
    return this.state === 'recalled' || this.state === 'refused';
  }

  /** The latest risk among those that are out. */
  get risk(): Risk | undefined {
    while (this.lastRisk !== undefined && !this.lastRisk.risk?.isRisky)
      this.lastRisk = this.lastRisk.priorRisk;
    return this.lastRisk?.risk;
  }

  join(member: Member): void {
    const ticket = new Ticket(this, member, this.last);
    if (this.last === undefined) this.first = ticket;
    else this.last.behind = ticket;
    this.last = ticket;
    this.next ??= ticket;
    member.claim!.tickets.push(ticket);
  }

  noteOut(ticket: Ticket): void {
    this.out++;
    ticket.risk = ticket.member.risk;
    if (ticket.risk !== undefined) {
      ticket.priorRisk = this.lastRisk;
      this.lastRisk = ticket;
    }
    this.next = ticket.behind;
    this.wakeNext();
  }

  /** The request is off its connection. It stays in the line until it is removed. */
  noteOff(ticket: Ticket, how: Parting): void {
    this.out--;
    ticket.risk = undefined;
    // Replies come in order, so the risks before it are over too.
    if (how === 'answered') ticket.priorRisk = undefined;
    if (this.out === 0) this.lastRisk = undefined;
    if (how === 'recalled' || how === 'refused') this.turnBack(how);
    else if (how === 'answered' && this.state === 'probing') this.state = 'flowing';
    if (this.out === 0 && this.isReturning) {
      this.state = this.state === 'refused' ? 'probing' : 'flowing';
      this.next = this.first;
    }
    this.wakeNext();
  }

  wakeNext(): void {
    this.next?.member.wake();
  }

  /** Stops those that are not written yet, since one before them is coming back. */
  turnBack(how: 'recalled' | 'refused'): void {
    this.state = this.state === 'flowing' || this.state === 'recalled' ? how : 'refused';
  }

  remove(ticket: Ticket): void {
    const { ahead, behind } = ticket;
    if (ahead === undefined) this.first = behind;
    else ahead.behind = behind;
    if (behind === undefined) this.last = ahead;
    else behind.ahead = ahead;
    if (this.next !== ticket) return;
    this.next = behind;
    behind?.member.wake();
  }
}

/** The calls of one pipeline, which keep their order in each lane, or in all lanes together. */
export class Sequence {
  private lines: Map<object, Line> | undefined = undefined;

  /** One reading of the clock serves all its calls. */
  readonly madeAt = clock.now();

  constructor(readonly spansLanes: boolean) {}

  lineIn(lane: object): Line {
    const owner = this.spansLanes ? this : lane;
    let line = (this.lines ??= new Map<object, Line>()).get(owner);
    if (line === undefined) this.lines.set(owner, (line = new Line(undefined)));
    return line;
  }
}
