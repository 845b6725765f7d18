import { runHeat } from '../harness/heat.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { judgeClaims, type Claim } from '../report/claims.ts';
import type { Report } from '../report/report.ts';

const CLAIMS: Claim[] = [
  { title: 'Typed GET over `q`', client: 'slotwise', over: ['slotwise-q'], target: 0.9 },
  { title: 'A namespace over none', client: 'slotwise-namespace', over: ['slotwise'], target: 0.9 },
  { title: 'Cache hits over uncached', client: 'slotwise-cache', over: ['slotwise'], target: 3 },
  {
    title: "Cache hits over node-redis's",
    client: 'slotwise-cache',
    over: ['node-redis-cache'],
    target: 1,
  },
  {
    title: 'Features used and off over never used',
    client: 'slotwise-used',
    over: ['slotwise'],
    target: 'noise',
  },
];

export async function features(options: Options): Promise<Report> {
  await using cluster = await seededCluster();
  const clients = new Set(CLAIMS.flatMap(({ client, over }) => [client, ...over]));
  const entrants = [...clients].map((client) => ({ client, nodes: endpointsOf(cluster.nodes) }));
  const standings = await runHeat({ name: 'features', workload: 'get-500', entrants }, options);
  const { text, goals } = judgeClaims(standings, CLAIMS);
  return { sections: { features: text }, goals };
}
