import type { History } from '../model/history.ts';
import { nameOf, type Evidence, type Finding } from './evidence.ts';

/** Whether the client's events, up to `moment`, had named another primary in this node's place. */
function wasReplaced({ views }: History, node: string, moment: number): boolean {
  const known = views.filter(({ at }) => at <= moment);
  const index = known.findLastIndex(({ primaries }) => primaries.includes(node));
  const before = known[index]?.primaries;
  if (!before) return false;
  return known.slice(index + 1).some(({ primaries }) => primaries.some((p) => !before.includes(p)));
}

/** A failover excuses no update that the client committed on a node that it knew to be replaced. */
export function* checkUpdates(evidence: Evidence): Generator<Finding> {
  for (const step of evidence.history.steps) {
    const { decided, outcome } = step;
    if (!decided || outcome !== 'ok') continue;
    // Earlier attempts may have gone elsewhere, but the commit is among these.
    const nodes = evidence.sendsOf(step).map(({ node }) => node);
    // A redirect can give a node its slot back before any event says so.
    const isReplaced = (node: string) =>
      node !== decided.owner && wasReplaced(evidence.history, node, decided.at);
    if (nodes.length > 0 && nodes.every(isReplaced)) {
      const message = `${nameOf(step)} went to ${nodes[0]}, which the client knew to be replaced`;
      yield { rule: 'sent-to-replaced', message };
    }
  }
}
