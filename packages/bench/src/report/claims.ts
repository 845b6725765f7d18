import type { ClientName } from '../drivers/index.ts';
import { fastest, type Standing } from '../harness/heat.ts';
import { ratio, standingsTable, table } from './format.ts';
import { ratioGoal, type Goal } from './goals.ts';

/** That one client's rate reaches a multiple of the fastest of some others'. */
export interface Claim {
  title: string;
  client: ClientName;
  over: ClientName[];
  /** `noise` is the slowest round of the other client, as a share of its median. */
  target: number | 'noise';
}

/** A heat's standings, and each claim whose clients ran. */
export function judgeClaims(
  standings: Standing[],
  claims: Claim[],
): { text: string; goals: Goal[] } {
  const goals = claims.flatMap(({ title, client, over, target }) => {
    const [ours, base] = [fastest(standings, [client]), fastest(standings, over)];
    if (!ours || !base) return [];
    const least = target === 'noise' ? Math.min(...base.rates) / base.rate : target;
    const goal = ratioGoal(title, ours.rate / base.rate, least);
    return [target === 'noise' ? { ...goal, target: `${ratio(least)} (noise)` } : goal];
  });
  const ratios = table(
    ['Rate of', 'Ratio'],
    goals.map(({ title, reached }) => [title, reached]),
  );
  return { text: `${standingsTable(standings)}\n\n${ratios}`, goals };
}
