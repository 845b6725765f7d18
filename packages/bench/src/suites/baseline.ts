import { fastest, runHeat } from '../harness/heat.ts';
import type { Options } from '../harness/options.ts';
import { buildPast } from '../harness/past-build.ts';
import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { STANDING_HEADER, standingCells, table } from '../report/format.ts';
import { ratioGoal } from '../report/goals.ts';
import type { Report } from '../report/report.ts';
import { WORKLOADS } from '../workloads/race.ts';

const LEAST_RATIO = 0.95;

export async function baseline(options: Options): Promise<Report> {
  await using past = buildPast(options.against!);
  await using cluster = await seededCluster();
  const nodes = endpointsOf(cluster.nodes);
  const entrants = [
    { client: 'slotwise' as const, nodes },
    { client: 'slotwise-baseline' as const, nodes, program: past.program },
  ];
  const rows = [];
  const goals = [];

  for (const workload of options.baselineWorkloads) {
    const { title } = WORKLOADS[workload];
    const standings = await runHeat({ name: `baseline-${workload}`, workload, entrants }, options);
    rows.push(...standings.map((standing, at) => [at ? '' : title, ...standingCells(standing)]));
    const [now, then] = entrants.map(({ client }) => fastest(standings, [client]));
    if (now && then) goals.push(ratioGoal(title, now.rate / then.rate, LEAST_RATIO));
  }
  const parts = [`The baseline is ${past.commit}.`, table(['Workload', ...STANDING_HEADER], rows)];
  return { sections: { baseline: parts.join('\n\n') }, goals };
}
