import { tokenOf, type CallKind, type Step } from '../model/history.ts';
import { hasRun, nameOf, type Evidence, type Finding } from './evidence.ts';

const ATOMIC: CallKind[] = ['transaction', 'script', 'watch'];

const isWrite = ({ action }: Step) => action === 'write' || action === 'push';

/** Each write is in the data as often as its caller was told. */
export function* checkWrites(evidence: Evidence): Generator<Finding> {
  for (const [key, ids] of evidence.stored) {
    const writes = evidence.byKey.get(key)?.filter(isWrite) ?? [];
    const pops = evidence.popsOf(key);
    let unknownPops = pops.filter(({ outcome }) => outcome === 'unknown').length;

    for (const id of ids.filter((id) => !writes.some((step) => step.id === id))) {
      const rule = pops.some(({ reply }) => reply === tokenOf({ id }))
        ? 'wrong-reply'
        : 'stray-data';
      yield { rule, message: `${id} came from ${key}, where nobody wrote it` };
    }
    for (const step of writes) {
      const times = evidence.timesApplied(step);
      if (times > 1) {
        // A failover can undo a pop, and its item is then there again.
        const undone = pops.filter(
          (pop) => pop.reply === tokenOf(step) && evidence.failoverExcuse(pop),
        );
        const excuse = times - undone.length <= 1 ? 'failover' : undefined;
        yield { rule: 'applied-twice', message: `${nameOf(step)} is there ${times} times`, excuse };
      }
      if (times > 0 && step.outcome === 'not-executed') {
        const message = `${nameOf(step)} ran, but was told: ${step.error?.message}`;
        yield { rule: 'applied-but-not-executed', message };
      }
      if (times > 0 && step.flaw === 'queue' && step.outcome !== 'not-executed') {
        yield { rule: 'torn-transaction', message: `${nameOf(step)} ran without its bad command` };
      }
      if (times === 0 && hasRun(step)) {
        const excuse =
          evidence.failoverExcuse(step) ?? (unknownPops-- > 0 ? 'unknown-pop' : undefined);
        yield { rule: 'lost-write', message: `${nameOf(step)} succeeded, and is gone`, excuse };
      }
    }
  }
}

export function* checkTransactions(evidence: Evidence): Generator<Finding> {
  for (const steps of evidence.byCall.values()) {
    if (!ATOMIC.includes(steps[0]!.kind)) continue;
    const missing = steps.filter((step) => evidence.timesApplied(step) === 0);
    if (missing.length > 0 && missing.length < steps.length) {
      yield {
        rule: 'torn-transaction',
        message: `${nameOf(missing[0]!)} is missing from its whole`,
      };
    }
  }
}
