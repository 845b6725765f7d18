import { GAUGES } from '../model/fixtures.ts';
import { groupBy, tagOf, tokenOf, type Step } from '../model/history.ts';
import { LAG_MS, nameOf, type Evidence, type Finding } from './evidence.ts';

/** The manual's longest bound, "about 1.5 seconds", with a third on top. */
const CACHE_BOUND_MS = 2000;

const isAnswered = (action: Step['action'], via: Step['via']) => (step: Step) =>
  step.action === action && step.via === via && step.outcome === 'ok';

/** A cached read sees another client's write within the bound, even in a suspended process. */
export function* checkCacheAge({ history }: Evidence): Generator<Finding> {
  const writes = groupBy(history.outside, ({ name }) => name);
  for (const step of history.steps.filter(isAnswered('look', 'cache'))) {
    const { key, reply, began } = step;
    if (!GAUGES.includes(key) || !/^\d+$/.test(String(reply))) {
      yield { rule: 'wrong-reply', message: `${nameOf(step)} got ${JSON.stringify(reply)}` };
      continue;
    }
    const missed = writes.get(key)?.find(({ serial }) => serial > Number(reply));
    if (!missed || began - missed.to <= CACHE_BOUND_MS) continue;
    // The write went to the successor while the old primary still answered as one.
    const isSplit = history.lossWindows.some(
      ({ tags, from, to }) =>
        tags.includes(tagOf(key)) && from <= missed.to && began - to <= CACHE_BOUND_MS,
    );
    const message = `${nameOf(step)} missed a write of ${Math.round(began - missed.to)} ms before`;
    yield { rule: 'stale-cache', message, excuse: isSplit ? 'failover' : undefined };
  }
}

/** A cached read sees every write that this client had been told of. */
export function* checkOwnWrites(evidence: Evidence): Generator<Finding> {
  for (const step of evidence.history.steps.filter(isAnswered('read', 'cache'))) {
    const isMissed = (write: Step) =>
      write.action === 'write' &&
      write.outcome === 'ok' &&
      write.settled < step.began &&
      !String(step.reply).includes(tokenOf(write)) &&
      evidence.timesApplied(write) > 0;
    const missed = evidence.byKey.get(step.key)!.find(isMissed);
    if (!missed) continue;
    const message = `${nameOf(step)} missed the client's own ${missed.kind} ${missed.id}`;
    const excuse = evidence.failoverExcuse(step, 0) ?? evidence.demotedExcuse(missed, step);
    yield { rule: 'stale-cache', message, excuse };
  }
}

/** Every replica had the stones before the client connected, so no lag explains a miss. */
export function* checkReplicaReads({ history }: Evidence): Generator<Finding> {
  for (const step of history.steps.filter(isAnswered('look', 'replica'))) {
    const { key, reply, began, settled } = step;
    if (reply === key) continue;
    if (reply !== '') {
      yield { rule: 'wrong-reply', message: `${nameOf(step)} got ${JSON.stringify(reply)}` };
      continue;
    }
    const isMoving = history.moves.some(
      ({ tags, from, to }) => tags.includes(tagOf(key)) && settled >= from && began <= to + LAG_MS,
    );
    const message = `${nameOf(step)} found nothing`;
    yield { rule: 'replica-miss', message, excuse: isMoving ? 'moving-slot' : undefined };
  }
}
