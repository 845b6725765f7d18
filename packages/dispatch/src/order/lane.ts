import { clock, type Connection, type Node } from '@slotwise/pool';
import { Ledger } from './ledger.ts';
import type { Member } from './line.ts';

type LaneKind =
  /** Its requests run in call order on each key. */
  | 'ordered'
  /** Reads that go to a replica. */
  | 'replica'
  /** Commands that each lease a connection. */
  | 'blocking';

/** docs/architecture.md draws the transitions. */
type LaneState =
  /** Each request goes as soon as its keys allow. */
  | { readonly name: 'open' }
  /** The node refuses writes, as it did `witness`. Nothing follows a write on its keys unanswered. */
  | { readonly name: 'read-only'; readonly witness: Member }
  /** The node refuses every key, or there is no node. Nothing goes until the timer fires. */
  | { readonly name: 'resting'; readonly timer: NodeJS.Timeout }
  /** One request goes alone, and finds out for all whether the node serves them. */
  | { readonly name: 'probing'; readonly probe: Member | undefined };

const OPEN: LaneState = { name: 'open' };
const SEEKING_PROBE: LaneState = { name: 'probing', probe: undefined };

/** How a request travels. Those of one manner, other than `risky`, can never pass each other. */
export type Manner =
  /** On the connection that its key or slot always uses. */
  | 'home'
  /** On the node's first connection, whatever its keys. */
  | 'gathered'
  | 'risky';

/** The leased connection that a lane is bound to. */
export interface Pin {
  readonly connection: Connection;
  readonly inMulti: boolean;
  noteRefusal(askedFor?: Node): undefined;
}

/** The unsettled requests of one cluster slot, or elsewhere of one server, in call order. */
export class Lane {
  state = OPEN;
  size = 0;
  oldest: Member | undefined = undefined;
  /** Without a ledger, every request is out, on `lastNode`, and of this manner. */
  manner: Manner = 'home';
  ledger: Ledger | undefined = undefined;
  lastNode: Node | undefined = undefined;
  /** Rounds of refusals since a probe was last served. */
  setbacks = 0;
  /** Until then, all requests are gathered on one connection. */
  gatheredUntil = 0;
  /** Whether its requests check their node as they are written. Others are recalled on a change. */
  readonly checksNode: boolean;
  private newest: Member | undefined = undefined;

  constructor(
    readonly kind: LaneKind,
    public slot: number,
    /** The node, if the caller chose it. Redirects are then not followed. */
    readonly node?: Node,
    readonly pin?: Pin,
  ) {
    this.checksNode = kind !== 'ordered' || pin !== undefined;
  }

  get isOpen(): boolean {
    return this.state === OPEN;
  }

  /** Whether no further request with keys may go just now. */
  get isShut(): boolean {
    const { state } = this;
    return state.name === 'resting' || (state.name === 'probing' && state.probe !== undefined);
  }

  get seeksProbe(): boolean {
    return this.state === SEEKING_PROBE;
  }

  add(member: Member): void {
    member.older = this.newest;
    if (this.newest === undefined) this.oldest = member;
    else this.newest.newer = member;
    this.newest = member;
    this.size++;
    this.ledger?.add(member);
  }

  remove(member: Member): void {
    const { older, newer } = member;
    if (older === undefined) this.oldest = newer;
    else older.newer = newer;
    if (newer === undefined) this.newest = older;
    else newer.older = older;
    member.older = member.newer = undefined;
    this.size--;
    if (this.ledger === undefined) return;
    this.ledger.remove(member);
    const { state } = this;
    if (this.size === 0) this.reset();
    else if (state.name === 'read-only' && state.witness === member) this.enter(OPEN);
  }

  *members(): Generator<Member> {
    for (let member = this.oldest; member !== undefined;) {
      const { newer } = member;
      yield member;
      member = newer;
    }
  }

  openLedger(): Ledger {
    if (this.ledger !== undefined) return this.ledger;
    // What a caller sends to a node or a lease may depend on the state of its connection.
    const ledger = (this.ledger = new Ledger(this.node !== undefined));
    for (let member = this.oldest; member !== undefined; member = member.newer) ledger.add(member);
    return ledger;
  }

  dropLedger(manner: Manner): void {
    for (const member of this.members()) this.ledger!.remove(member);
    this.ledger = undefined;
    this.manner = manner;
  }

  /** Whether the lane's state keeps this request from being written. */
  holdsBack(member: Member): boolean {
    const { state } = this;
    // A node that is loading or busy still answers some commands without keys, such as INFO.
    if (state === OPEN || member.keyList.length === 0) return false;
    if (state.name === 'read-only') {
      return member.claim!.tickets.some(
        ({ line, ahead }) => line.key !== undefined && ahead?.member.isReadOnly === false,
      );
    }
    if (state.name === 'probing' && state.probe === member) return false;
    return member.isOut || this.isShut;
  }

  rest(milliseconds: number, onRested: () => void): void {
    this.enter({ name: 'resting', timer: clock.setTimeout(onRested, milliseconds).unref() });
  }

  probe(): void {
    this.enter(SEEKING_PROBE);
  }

  noteTrouble(): void {
    this.ledger?.noteTrouble(this.members());
  }

  noteRefusedWrite(witness: Member): void {
    if (!this.isShut && !this.seeksProbe) this.enter({ name: 'read-only', witness });
  }

  noteOut(member: Member): void {
    this.ledger!.noteOut(member);
    if (this.seeksProbe && member.keyList.length > 0)
      this.enter({ name: 'probing', probe: member });
  }

  isProbe(member: Member): boolean {
    return this.state.name === 'probing' && this.state.probe === member;
  }

  /** The probe is off its connection. If it learnt nothing, another takes its place. */
  endProbe(isServed: boolean): void {
    this.enter(isServed ? OPEN : SEEKING_PROBE);
  }

  private reset(): void {
    this.enter(OPEN);
    this.setbacks = 0;
    this.ledger = undefined;
  }

  private enter(state: LaneState): void {
    if (this.state.name === 'resting') clock.clearTimeout(this.state.timer);
    this.state = state;
  }
}
