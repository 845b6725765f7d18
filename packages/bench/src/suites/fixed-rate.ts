import { CLIENTS, FIELD } from '../drivers/index.ts';
import { runHeat, type Standing } from '../harness/heat.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { count, figure } from '../report/format.ts';
import type { Goal } from '../report/goals.ts';
import type { Report } from '../report/report.ts';
import { describeSchedule } from '../report/schedule.ts';

const RATES = [5000, 20_000];

function lowest(standings: Standing[], name: 'p99' | 'cpu', title: string): Goal[] {
  const ours = standings.find(({ client }) => client === 'slotwise');
  const [best] = standings.filter((other) => other !== ours).sort((a, b) => a[name] - b[name]);
  if (!ours || !best) return [];
  const target = `under ${figure(best[name])} (${CLIENTS[best.client].label})`;
  return [{ title, reached: figure(ours[name]), target, isMet: ours[name] < best[name] }];
}

export async function fixedRate(options: Options): Promise<Report> {
  await using cluster = await seededCluster();
  const entrants = FIELD.map((client) => ({ client, nodes: endpointsOf(cluster.nodes) }));
  const parts = [];
  const goals = [];
  for (const rate of RATES) {
    const standings = await runHeat(
      { name: `fixed-rate-${rate}`, workload: 'get-1', entrants, fixedRate: rate },
      // A p99 needs longer rounds than a rate does.
      { ...options, seconds: options.seconds * 2 },
    );
    parts.push(describeSchedule('GET 100 B', rate, standings));
    goals.push(
      ...lowest(standings, 'p99', `p99 (ms) at ${count(rate)} a second`),
      ...lowest(standings, 'cpu', `CPU/op (µs) at ${count(rate)} a second`),
    );
  }
  return { sections: { 'fixed-rate': parts.join('\n\n') }, goals };
}
