import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster } from 'slotwise/testing';
import type { Options } from '../harness/options.ts';
import { endpointsOf } from '../harness/servers.ts';
import { startWorker } from '../harness/workers.ts';
import { count, figure, megabytes, table } from '../report/format.ts';
import type { Report } from '../report/report.ts';
import { drift } from '../support/statistics.ts';

const RATE = 5000;
/** Each half is longer than a call's deadline, so calls queue up, expire and drain. */
const CYCLE_SECONDS = 30;
const LEAST_CYCLES = 3;
const MOST_DRIFT = 1_000_000;

export async function soak({ soakSeconds, profile }: Options): Promise<Report> {
  // The other nodes go on serving while one is down.
  await using cluster = await startCluster({ config: { 'cluster-require-full-coverage': 'no' } });
  await using worker = startWorker('slotwise in soak');
  await worker.ask('startSoaking', endpointsOf(cluster.nodes), RATE);
  if (profile) await worker.ask('startProfile');
  const cycles = Math.max(LEAST_CYCLES, Math.round(soakSeconds / CYCLE_SECONDS));
  const half = (soakSeconds * 1000) / cycles / 2;
  const samples = [];

  for (let cycle = 0; cycle < cycles; cycle++) {
    console.error(`Running soak: cycle ${cycle + 1} of ${cycles}`);
    const node = cluster.nodes[cycle % cluster.nodes.length]!;
    await node.kill();
    await sleep(half);
    const down = await worker.ask('sampleSoak');
    await node.restart();
    await sleep(half);
    samples.push({ down, up: await worker.ask('sampleSoak') });
  }
  if (profile) await worker.saveProfile('soak');

  const rows = samples.map(({ down, up }, cycle) => [
    count(((cycle + 1) * soakSeconds) / cycles),
    count(up.succeeded),
    count(up.failed),
    megabytes(down.memory),
    megabytes(up.memory),
  ]);
  // The first cycle is left out: it compiles the code for failures.
  const growth = drift(samples.slice(1).map(({ up }) => up.memory));
  const reached = `${figure(growth / 1000)} kB`;
  const parts = [
    `${count(RATE)} calls a second. Heap and buffers, after a full collection:`,
    table(['Seconds', 'Succeeded', 'Failed', 'With a node down', 'With it back'], rows),
    `Change with all nodes up: ${reached}.`,
  ];
  const target = `under ${megabytes(MOST_DRIFT)}`;
  return {
    sections: { soak: parts.join('\n\n') },
    goals: [{ title: 'Change in memory', reached, target, isMet: growth < MOST_DRIFT }],
  };
}
