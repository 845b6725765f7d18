import { idsIn, type CallKind, type Fault, type Step } from '../model/history.ts';
import { nameOf, type Evidence, type Excuse, type Finding } from './evidence.ts';

const LEASED: CallKind[] = ['watch', 'updateKey'];
const ONE_REQUEST: CallKind[] = ['transaction', 'script'];
/** By then each connection has run a script, and learnt that the cache is empty. */
const FLUSH_NOTICED_MS = 2000;

/** Compares each two steps on a key that both succeeded. */
export function* checkOrder(evidence: Evidence): Generator<Finding> {
  for (const [key, steps] of evidence.byKey) {
    const ranked = rank(steps, evidence.stored.get(key)!);
    for (const [index, later] of ranked.entries()) {
      for (const earlier of ranked.slice(0, index)) {
        if (earlier.place <= later.place || !isPromised(earlier.step, later.step)) continue;
        const message = `${nameOf(later.step)} ran before ${nameOf(earlier.step)}`;
        yield { rule: 'out-of-order', message, excuse: excuse(evidence, earlier.step, later.step) };
      }
    }
  }
}

/** A write's place is its index in the value. A read lies just after the last write that it saw. */
function rank(steps: Step[], stored: number[]): { step: Step; place: number }[] {
  return steps.flatMap((step) => {
    if (step.outcome !== 'ok') return [];
    if (step.action === 'read') return [{ step, place: idsIn(String(step.reply)).length - 0.5 }];
    const place = step.action === 'write' ? stored.indexOf(step.id) : -1;
    return place < 0 ? [] : [{ step, place }];
  });
}

/** Leased connections are outside call order, though not outside the order of time. */
function isPromised(earlier: Step, later: Step): boolean {
  if (earlier.settled < later.began || earlier.call === later.call) return true;
  return !LEASED.includes(earlier.kind) && !LEASED.includes(later.kind);
}

function excuse(evidence: Evidence, earlier: Step, later: Step): Excuse | undefined {
  const reads = [earlier, later].filter(({ action }) => action === 'read');
  if (reads.some((step) => evidence.failoverExcuse(step))) return 'failover';
  if (earlier.settled < later.began) return undefined;
  // MGET carries no id, so it shows no sends, and may have been resent.
  if (evidence.sendsOf(earlier).length === 1) return undefined;
  if (earlier.action === 'read') return 'resent-read';
  if (!wasRefusedAhead(evidence, earlier, later)) return undefined;
  // NOSCRIPT refuses the script alone, with no change of state, and the client must allow for it.
  return followsFlush(evidence, earlier) ? undefined : 'refused-then-accepted';
}

function followsFlush({ history }: Evidence, { kind, began, settled }: Step): boolean {
  const isRecentFlush = ({ name, from, to }: Fault) =>
    name === 'flush-scripts' && from <= settled && began <= to + FLUSH_NOTICED_MS;
  return kind === 'script' && history.faults.some(isRecentFlush);
}

/** Whether the client sent the two in order every time, so that only the node can have swapped them. */
function wasRefusedAhead(evidence: Evidence, earlier: Step, later: Step): boolean {
  const keysOf = (step: Step) => {
    const steps = ONE_REQUEST.includes(step.kind) ? evidence.byCall.get(step.call)! : [step];
    return new Set(steps.map(({ key }) => key));
  };
  // A half-moved slot refuses a call on two keys and takes one on either, with no change of state.
  if (keysOf(earlier).size > keysOf(later).size) return false;
  const ahead = evidence.sendsOf(earlier);
  const behind = evidence.sendsOf(later);
  return (
    ahead.length > 1 &&
    behind.every(({ node, place }, index) => {
      const previous = behind[index - 1];
      const since = previous?.node === node ? previous.place : -1;
      return ahead.some((send) => send.node === node && since < send.place && send.place < place);
    })
  );
}
