import { tokenOf, type Step } from '../model/history.ts';
import { nameOf, type Evidence, type Finding } from './evidence.ts';

const EXPECTED_CODES = ['TIMEOUT', 'ABORTED', 'CONNECTION_LOST', 'CONFLICT', 'POOL_EXHAUSTED'];

/** Keys only grow, so the final value shows what each reply must have been. */
function fits(step: Step, value: string): boolean {
  const { action, kind, reply } = step;
  if (action === 'read') return typeof reply === 'string' && value.startsWith(reply);
  if (action === 'pop') return typeof reply === 'string' && /^(\d+;)?$/.test(reply);
  if (kind === 'mset') return reply === 'OK';
  const start = value.indexOf(tokenOf(step));
  if (action === 'push' || start < 0) return typeof reply === 'number';
  return reply === start + tokenOf(step).length;
}

export function* checkReplies(evidence: Evidence): Generator<Finding> {
  const { steps, data, closedAt } = evidence.history;
  for (const step of steps) {
    const { outcome, error, key } = step;
    if (outcome === 'ok' && !fits(step, data[key] ?? '')) {
      const message = `${nameOf(step)} got ${JSON.stringify(step.reply)}`;
      const excuse = sawLostWrites(evidence, step) ? evidence.failoverExcuse(step) : undefined;
      yield { rule: 'wrong-reply', message, excuse };
    }
    if (!error || (error.code === 'CLOSED' && step.settled >= closedAt)) continue;
    if (!EXPECTED_CODES.includes(error.code) || !['unknown', 'not-executed'].includes(outcome)) {
      const message = `${nameOf(step)} failed with ${error.code} (${outcome}): ${error.message}`;
      yield { rule: 'unexpected-error', message };
    }
  }
}

/** Whether a read holds nothing but writes to its own key. */
function sawLostWrites({ byKey }: Evidence, { action, key, reply }: Step): boolean {
  if (action !== 'read' || typeof reply !== 'string') return false;
  return byKey.get(key)!.reduce((rest, step) => rest.replace(tokenOf(step), ''), reply) === '';
}
