import { keyName, type Key } from '@slotwise/core-protocol';
import { Claim, Line, type Member } from './line.ts';

/** The line of commands without keys, and of all commands in a lane that is one line. */
const NO_KEY = '';

/** A lane's requests by key. It is kept only while they cannot simply follow each other. */
export class Ledger {
  /** Whether some request has met a risk on its keys. */
  isContended = false;
  /** The absent key that this lane's bundles name. All name the same, so that all meet one fate. */
  absentKey: Key | undefined = undefined;
  private readonly lines = new Map<string, Line>();
  /** Orders everything that comes while a barrier is in the lane. */
  private readonly barrierLine = new Line(undefined);
  private barriers = 0;

  constructor(private readonly isOneLine: boolean) {}

  add(member: Member): void {
    member.claim = new Claim();
    const keys = this.isOneLine ? [] : member.keyList;
    if (keys.length === 0) this.join(NO_KEY, member);
    for (const key of keys) this.join(keyName(key), member);
    if (!this.isOneLine) this.joinShared(member);
    if (member.isOut) for (const ticket of member.claim.tickets) ticket.line.noteOut(ticket);
  }

  remove(member: Member): void {
    for (const ticket of member.claim!.tickets) {
      const { line } = ticket;
      line.remove(ticket);
      if (line.first === undefined && line.key !== undefined) this.lines.delete(line.key);
    }
    if (member.isBarrier && !this.isOneLine) this.barriers--;
    member.claim = undefined;
  }

  private join(key: string, member: Member): void {
    let line = this.lines.get(key);
    if (line === undefined) this.lines.set(key, (line = new Line(key)));
    if (line.last?.member !== member) line.join(member);
  }

  private joinShared(member: Member): void {
    // A later barrier needs only the barrier line, where everything since the first one stands.
    if (member.isBarrier && this.barriers++ === 0) {
      for (const key of this.lines.keys()) this.join(key, member);
    }
    if (this.barriers > 0) this.barrierLine.join(member);
    const { sequence } = member;
    // One that is out already cannot stand behind members that other lanes still hold.
    if (sequence !== undefined && !(member.isOut && sequence.spansLanes)) {
      sequence.lineIn(this).join(member);
    }
  }
}
