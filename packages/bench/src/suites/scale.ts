import { connect } from 'slotwise';
import { startProxy, startServer, type TestServer } from 'slotwise/testing';
import type { Endpoint } from '../drivers/driver.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { startWorker } from '../harness/workers.ts';
import { figure, table } from '../report/format.ts';
import type { Goal } from '../report/goals.ts';
import type { Report } from '../report/report.ts';
import { padded, times } from '../support/data.ts';
import { median } from '../support/statistics.ts';
import type { Cost } from '../worker/scale.ts';
import type { ScaleJob } from '../workloads/scale-jobs.ts';

/** Ten is linear and a hundred quadratic. The margin is for processor caches and the collector. */
const MOST_GROWTH = 15;
const MOST_ROUNDS = 3;
const CHUNK_BYTES = 4096;

/** Each job's title, and its size before it is multiplied by ten. */
const JOBS: Record<ScaleJob, { title: string; size: number }> = {
  qmn: { title: '`qmn` of 100,000 and 1,000,000 GETs', size: 100_000 },
  'long-reply': { title: 'A reply of 100,000 and 1,000,000 elements', size: 100_000 },
  'chunked-value': { title: 'A value of 10 and 100 MB, in 4 KiB chunks', size: 10_000_000 },
  connect: { title: 'Connecting to 3 and 30 nodes', size: 3 },
  'many-nodes': {
    title: '3 and 30 nodes, 500 and 5,000 callers, 100,000 and 1,000,000 GETs',
    size: 100_000,
  },
};

type Stage = [usual: Endpoint[], tenfold: Endpoint[]];

async function storeLarge(server: TestServer): Promise<void> {
  await using client = await connect({ url: server.url, timeout: 60_000 });
  for (let first = 0; first < JOBS['long-reply'].size * 10; first += 10_000) {
    const items = times(10_000, (at) => padded(`${first + at}`, 20));
    await client.rpush('long', items);
  }
  const { size } = JOBS['chunked-value'];
  for (const bytes of [size, size * 10]) await client.set(`value:${bytes}`, padded('value', bytes));
}

async function onStage<Result>(
  job: ScaleJob,
  use: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  if (job === 'long-reply' || job === 'chunked-value') {
    await using server = await startServer();
    await using proxy = await startProxy(server, { record: false });
    await storeLarge(server);
    proxy.chunk(CHUNK_BYTES);
    const nodes = endpointsOf([job === 'long-reply' ? server : proxy]);
    return await use([nodes, nodes]);
  }
  await using usual = await seededCluster();
  await using large = job === 'qmn' ? undefined : await seededCluster(30);
  return await use([endpointsOf(usual.nodes), endpointsOf((large ?? usual).nodes)]);
}

async function measure(
  job: ScaleJob,
  stage: Stage,
  options: Options,
): Promise<{ row: string[]; goal: Goal }> {
  const { title, size } = JOBS[job];
  await using worker = startWorker(`slotwise in ${job}`);
  const usual: Cost[] = [];
  const tenfold: Cost[] = [];
  // Compiling would otherwise swell the small job, and hide growth.
  for (let run = 0; run < 5; run++) await worker.ask('runScaleJob', job, stage[0], size);
  if (options.profile) await worker.ask('startProfile');
  while (usual.length < Math.min(options.rounds, MOST_ROUNDS)) {
    usual.push(await worker.ask('runScaleJob', job, stage[0], size));
    tenfold.push(await worker.ask('runScaleJob', job, stage[1], size * 10));
  }
  if (options.profile) await worker.saveProfile(job);
  const of = (costs: Cost[], name: keyof Cost) => median(costs.map((cost) => cost[name]));
  const growth = of(tenfold, 'cpu') / of(usual, 'cpu');
  const costs = [of(usual, 'cpu'), of(tenfold, 'cpu'), of(tenfold, 'elapsed')].map(figure);
  const reached = `${figure(growth)}x`;
  return {
    row: [title, ...costs, reached],
    goal: { title, reached, target: `at most ${MOST_GROWTH}x`, isMet: growth <= MOST_GROWTH },
  };
}

export async function scale(options: Options): Promise<Report> {
  const results = [];
  for (const job of options.scaleJobs) {
    console.error(`Running ${job}`);
    results.push(await onStage(job, (stage) => measure(job, stage, options)));
  }
  const costs = ['CPU at 1x (ms)', 'CPU at 10x (ms)', 'Time at 10x (ms)'];
  const header = ['Job', ...costs, 'CPU growth'];
  const rows = results.map(({ row }) => row);
  return { sections: { scale: table(header, rows) }, goals: results.map(({ goal }) => goal) };
}
