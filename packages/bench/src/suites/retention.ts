import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { startWorker } from '../harness/workers.ts';
import { figure, megabytes, table } from '../report/format.ts';
import type { Goal } from '../report/goals.ts';
import type { Report } from '../report/report.ts';

const MOST_PERCENT = 10;

export async function retention(): Promise<Report> {
  await using cluster = await seededCluster();
  await using worker = startWorker('slotwise in retention');
  const results = await worker.ask('measureRetention', endpointsOf(cluster.nodes));
  const goals: Goal[] = [];
  const rows = [];
  for (const { title, read, kept, held } of results) {
    const percent = (held / read) * 100;
    const reached = `${figure(percent)}%`;
    rows.push([title, ...[read, kept, held].map(megabytes), reached]);
    goals.push({ title, reached, target: `under ${MOST_PERCENT}%`, isMet: percent < MOST_PERCENT });
  }
  const header = ['Keeping', 'Read', 'Kept', 'Memory held', 'Of all read'];
  return { sections: { retention: table(header, rows) }, goals };
}
