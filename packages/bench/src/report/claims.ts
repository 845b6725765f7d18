import type { ClientName } from '../drivers/index.ts';
import { fastest, type Standing } from '../harness/heat.ts';
import { ratio, standingsTable, table, verdict } from './format.ts';

/** That one client's rate reaches a multiple of the fastest of some others'. */
export interface Claim {
  title: string;
  client: ClientName;
  over: ClientName[];
  /** `noise` is the slowest round of the other client, as a share of its median. */
  target: number | 'noise';
}

/** A heat's standings, and each claim whose clients ran. */
export function judgeClaims(standings: Standing[], claims: Claim[]): string {
  const rows = claims.flatMap(({ title, client, over, target }) => {
    const [ours, base] = [fastest(standings, [client]), fastest(standings, over)];
    if (!ours || !base) return [];
    const least = target === 'noise' ? Math.min(...base.rates) / base.rate : target;
    const reached = ours.rate / base.rate;
    const goal = target === 'noise' ? `${ratio(least)} (noise)` : `${least}x`;
    return [[title, ratio(reached), goal, verdict(reached >= least)]];
  });
  return `${standingsTable(standings)}\n\n${table(['Rate of', 'Ratio', 'Target', 'Result'], rows)}`;
}
