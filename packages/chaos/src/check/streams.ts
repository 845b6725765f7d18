import { isStream } from '../model/fixtures.ts';
import { groupBy, idsIn, tokenOf, type Step } from '../model/history.ts';
import { nameOf, type Evidence, type Finding } from './evidence.ts';

const entriesOf = ({ outcome, reply }: Step) => (outcome === 'ok' ? idsIn(String(reply)) : []);

/** Each entry that a group handed out reached one caller. */
export function* checkGroups(evidence: Evidence): Generator<Finding> {
  for (const [key, steps] of evidence.byKey) {
    if (!isStream(key)) continue;
    const claims = steps.filter(({ action }) => action === 'claim');
    const deliveries = groupBy(
      claims.flatMap((claim) => entriesOf(claim).map((id) => ({ id, claim }))),
      ({ id }) => id,
    );
    for (const [id, times] of deliveries) {
      if (times.length === 1) continue;
      const lasting = times.filter(({ claim }) => !evidence.failoverExcuse(claim));
      const message = `entry ${id} of ${key} was delivered ${times.length} times`;
      yield {
        rule: 'delivered-twice',
        message,
        excuse: lasting.length > 1 ? undefined : 'failover',
      };
    }

    const entries = evidence.stored.get(key)!;
    const reached = entries.findLastIndex((id) => deliveries.has(id) && claimantOf(id));
    for (const [index, id] of entries.entries()) {
      const claimant = claimantOf(id);
      if (deliveries.has(id) || (!claimant && index > reached)) continue;
      const to = claimant ? `went to ${nameOf(claimant)}, which never got it` : 'was passed over';
      const excuse = claimant?.outcome === 'unknown' ? 'unknown-pop' : undefined;
      yield { rule: 'skipped-entry', message: `entry ${id} ${to}`, excuse };
    }
  }

  function claimantOf(entry: number): Step | undefined {
    return evidence.byCall.get(evidence.history.claimants[entry] ?? 0)?.[0];
  }
}

/** What one read of a stream gives lies side by side in that stream. */
export function* checkStreamReplies(evidence: Evidence): Generator<Finding> {
  for (const step of evidence.history.steps) {
    if (step.action !== 'claim' && step.action !== 'tail') continue;
    const text = entriesOf(step)
      .map((id) => tokenOf({ id }))
      .join('');
    if ((evidence.history.data[step.key] ?? '').includes(text)) continue;
    const isOwn = entriesOf(step).every((id) => evidence.byCall.get(id)?.[0]?.key === step.key);
    const excuse = isOwn ? evidence.failoverExcuse(step) : undefined;
    yield {
      rule: isOwn ? 'skipped-entry' : 'wrong-reply',
      message: `${nameOf(step)} got ${text}`,
      excuse,
    };
  }
}
