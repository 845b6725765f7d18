import { CLIENTS, PEERS, type ClientName } from '../drivers/index.ts';
import { fastest, runHeat } from '../harness/heat.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { drawChart } from '../report/chart.ts';
import { figure, ratio, STANDING_HEADER, standingCells, table, verdict } from '../report/format.ts';
import type { Report } from '../report/report.ts';
import { WORKLOADS } from '../workloads/race.ts';

export const FIELD: ClientName[] = ['slotwise', ...PEERS];

export async function race(options: Options): Promise<Report> {
  await using cluster = await seededCluster();
  const entrants = FIELD.map((client) => ({ client, nodes: endpointsOf(cluster.nodes) }));
  const details: string[][] = [];
  const results = [];

  for (const workload of options.workloads) {
    const { title, target } = WORKLOADS[workload];
    const standings = await runHeat({ name: workload, workload, entrants }, options);
    details.push(...standings.map((standing, at) => [at ? '' : title, ...standingCells(standing)]));
    const [ours, best] = [fastest(standings, ['slotwise']), fastest(standings, PEERS)];
    if (!ours || !best) continue;
    const peer = CLIENTS[best.client].label;
    results.push({ title, target, rate: ours.rate, peer, peerRate: best.rate });
  }

  const summary = table(
    ['Workload', 'Slotwise (ops/s)', 'Best peer', 'Its ops/s', 'Ratio', 'Target', 'Result'],
    results.map(({ title, target, rate, peer, peerRate }) => [
      title,
      figure(rate),
      peer,
      figure(peerRate),
      ratio(rate / peerRate),
      target === 1 ? 'ahead' : `${target}x`,
      verdict(rate / peerRate >= target),
    ]),
  );
  return {
    sections: {
      'race-details': table(['Workload', ...STANDING_HEADER], details),
      ...(results.length > 0 && { race: summary }),
    },
    chart: drawChart(results),
  };
}
