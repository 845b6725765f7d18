import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { startWorker } from '../harness/workers.ts';
import { figure, megabytes, table, verdict } from '../report/format.ts';
import type { Report } from '../report/report.ts';

const MOST_PERCENT = 10;

export async function retention(): Promise<Report> {
  await using cluster = await seededCluster();
  await using worker = startWorker('slotwise in retention');
  const results = await worker.ask('measureRetention', endpointsOf(cluster.nodes));
  const rows = results.map(({ title, read, kept, held }) => {
    const percent = (held / read) * 100;
    const sizes = [read, kept, held].map(megabytes);
    return [title, ...sizes, `${figure(percent)}%`, verdict(percent < MOST_PERCENT)];
  });
  const header = [
    'Keeping',
    'Read',
    'Kept',
    'Memory held',
    'Of all read',
    `Under ${MOST_PERCENT}%`,
  ];
  return { sections: { retention: table(header, rows) } };
}
