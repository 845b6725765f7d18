import type { Connection, Node } from '@slotwise/pool';
import type { Ledger } from './ledger.ts';
import type { Member, Risk, Ticket } from './line.ts';

/** What is out ahead of a request in its lines, and so what the request has to go with. */
export class Survey {
  /** The connection that they are on. Nothing, if the request is first in all its lines. */
  connection: Connection | undefined = undefined;
  /** The latest risk that the request must not overtake, and any others. */
  risk: Risk | undefined = undefined;
  earlierRisks: Risk[] | undefined = undefined;
  /** How many of its keys meet a risk. */
  keysAtRisk = 0;
  /** Whether a call on one of its keys is out. */
  isKeyBusy = false;
  /** The place of the latest of them in the connection's queue. */
  position = 0;
  /** Why the request has to wait, if it has to. */
  obstacle: 'line' | 'connections' | undefined = undefined;

  constructor(member: Member, ledger: Ledger, node: Node) {
    const claim = member.claim!;
    const { tickets, cursor } = claim;
    for (let step = 0; step < tickets.length; step++) {
      const at = (cursor + step) % tickets.length;
      this.obstacle = this.consider(member, tickets[at]!, node);
      if (this.obstacle === undefined) continue;
      claim.cursor = at;
      return;
    }
    if (ledger.isBarrier(member)) this.obstacle = this.considerAll(member, ledger, node);
  }

  /** An earlier barrier that is out has done the same for those before it. */
  private considerAll(member: Member, ledger: Ledger, node: Node): Survey['obstacle'] {
    for (let before = member.older; before !== undefined; before = before.older) {
      if (!before.isOut || before.node !== node || before.risk?.isRisky) return 'line';
      if ((this.connection ??= before.connection) !== before.connection) return 'connections';
      if (ledger.isBarrier(before)) break;
    }
    this.position = Infinity;
    return undefined;
  }

  private consider(member: Member, { line, ahead }: Ticket, node: Node): Survey['obstacle'] {
    if (line.isReturning) return 'line';
    if (ahead === undefined) return undefined;
    const before = ahead.member;
    if (!before.isOut || line.state === 'probing') return 'line';
    if (before.node !== node || before.asked !== member.asked) return 'line';
    if ((this.connection ??= before.connection) !== before.connection) return 'connections';
    this.position = Math.max(this.position, before.position);

    const { risk, key } = line;
    if (key !== undefined) this.isKeyBusy = true;
    if (risk === undefined) return undefined;
    // Others in a pipeline may pass a single refused command, but not a whole bundle.
    if (key === undefined && risk.count === 1) return undefined;
    if (key !== undefined) this.keysAtRisk++;
    const other = (this.risk ??= risk);
    if (other === risk) return undefined;
    this.risk = other.position > risk.position ? other : risk;
    (this.earlierRisks ??= []).push(this.risk === risk ? other : risk);
    return undefined;
  }
}

/** Whether nothing stands before the request on any of its keys. */
export function isFirstOnItsKeys({ claim }: Member): boolean {
  return (
    claim === undefined ||
    claim.tickets.every(({ line, ahead }) => ahead === undefined || line.key === undefined)
  );
}
