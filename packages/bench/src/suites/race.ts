import { FIELD } from '../drivers/index.ts';
import { runHeat } from '../harness/heat.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { drawChart } from '../report/chart.ts';
import { STANDING_HEADER, standingCells, table } from '../report/format.ts';
import { ratioGoal } from '../report/goals.ts';
import { LEAD_HEADER, leadCells, leadOf } from '../report/lead.ts';
import type { Report } from '../report/report.ts';
import { WORKLOADS } from '../workloads/race.ts';

export async function race(options: Options): Promise<Report> {
  await using cluster = await seededCluster();
  const entrants = FIELD.map((client) => ({ client, nodes: endpointsOf(cluster.nodes) }));
  const details: string[][] = [];
  const results = [];

  for (const workload of options.workloads) {
    const { title, target } = WORKLOADS[workload];
    const standings = await runHeat({ name: workload, workload, entrants }, options);
    details.push(...standings.map((standing, at) => [at ? '' : title, ...standingCells(standing)]));
    const lead = leadOf(standings);
    if (lead) results.push({ title, target, ...lead });
  }

  const summary = table(
    ['Workload', ...LEAD_HEADER],
    results.map((result) => [result.title, ...leadCells(result)]),
  );
  return {
    sections: {
      'race-details': table(['Workload', ...STANDING_HEADER], details),
      ...(results.length > 0 && { race: summary }),
    },
    goals: results.map(({ title, target, rate, peerRate }) =>
      ratioGoal(title, rate / peerRate, target),
    ),
    chart: drawChart(results),
  };
}
