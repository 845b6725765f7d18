import { keyName } from '@slotwise/core-protocol';
import { clock } from '@slotwise/pool';
import { Contention } from './contention.ts';
import { Claim, Line, type Member } from './line.ts';

/** The line of commands without keys, and of all commands in a lane that is one line. */
const NO_KEY = '';
/** Longer than a refused request ever rests, so that the trouble lasts as long as it does. */
const TROUBLE_MS = 1500;

/** A lane's requests by key. It is kept only while they cannot simply follow each other. */
export class Ledger {
  readonly contention = new Contention();
  /** Requests added since it was last considered for dropping. */
  age = 0;
  private readonly lines = new Map<string, Line>();
  /** Orders everything that comes while a barrier is in the lane. */
  private readonly barrierLine = new Line(undefined);
  private readonly barriers = new Set<Member>();
  private troubledUntil = 0;

  constructor(private readonly isOneLine: boolean) {}

  /** Whether the server has lately refused some of the lane's requests and not others. */
  get isTroubled(): boolean {
    if (this.troubledUntil > 0 && this.troubledUntil < clock.now()) this.troubledUntil = 0;
    return this.troubledUntil > 0;
  }

  get hasBarrier(): boolean {
    return this.barriers.size > 0;
  }

  /** Whether everything before this request in the lane must be out before it goes. */
  isBarrier(member: Member): boolean {
    return this.barriers.has(member);
  }

  add(member: Member): void {
    member.claim = new Claim();
    const keys = this.isOneLine ? [] : member.keyList;
    if (keys.length === 0) this.join(NO_KEY, member);
    for (const key of keys) this.join(keyName(key), member);
    member.claim.keyCount = member.claim.tickets.length;
    if (!this.isOneLine) this.joinShared(member);
    if (member.isOut) this.noteOut(member);
  }

  noteOut(member: Member): void {
    for (const ticket of member.claim!.tickets) ticket.line.noteOut(ticket);
    if (this.hasBarrier) this.barrierLine.wakeNext();
  }

  remove(member: Member): void {
    for (const ticket of member.claim!.tickets) {
      const { line } = ticket;
      line.remove(ticket);
      if (line.first === undefined && line.key !== undefined) this.lines.delete(line.key);
    }
    member.claim = undefined;
    if (!this.hasBarrier) return;
    this.barriers.delete(member);
    this.barrierLine.wakeNext();
  }

  /**
   * A refused call may wait for long, and only its own keys may wait with it. So pipelines give up
   * their order across keys, and so does a barrier that only reads.
   */
  noteTrouble(members: Iterable<Member>): void {
    const isNews = !this.isTroubled;
    this.troubledUntil = clock.now() + TROUBLE_MS;
    if (!isNews) return;
    for (const barrier of this.barriers) if (barrier.isReadOnly) this.barriers.delete(barrier);
    for (const member of members) {
      const { tickets, keyCount } = member.claim!;
      for (const ticket of tickets.splice(keyCount)) {
        if (ticket.line === this.barrierLine && this.hasBarrier) tickets.push(ticket);
        else {
          if (member.isOut) ticket.line.noteOff(ticket, 'withdrawn');
          ticket.line.remove(ticket);
          member.wake();
        }
      }
    }
  }

  private join(key: string, member: Member): void {
    let line = this.lines.get(key);
    if (line === undefined) this.lines.set(key, (line = new Line(key)));
    if (line.last?.member !== member) line.join(member);
  }

  private joinShared(member: Member): void {
    if (member.isBarrier && !(member.isReadOnly && this.isTroubled)) this.barriers.add(member);
    if (this.hasBarrier) this.barrierLine.join(member);
    const { sequence } = member;
    if (sequence === undefined || this.isTroubled) return;
    // One that is out already cannot stand behind members that other lanes still hold.
    if (!(member.isOut && sequence.spansLanes)) sequence.lineIn(this).join(member);
  }
}
