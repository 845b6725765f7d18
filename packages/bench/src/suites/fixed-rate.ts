import { CLIENTS } from '../drivers/index.ts';
import { runHeat, type Standing } from '../harness/heat.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf, seededCluster } from '../harness/servers.ts';
import { count, figure, standingsTable, table, verdict } from '../report/format.ts';
import type { Report } from '../report/report.ts';
import { FIELD } from './race.ts';

const RATES = [5000, 20_000];

function lowest(standings: Standing[], name: 'p99' | 'cpu', title: string): string[][] {
  const ours = standings.find(({ client }) => client === 'slotwise');
  const [best] = standings.filter((other) => other !== ours).sort((a, b) => a[name] - b[name]);
  if (!ours || !best) return [];
  const peer = `${figure(best[name])} (${CLIENTS[best.client].label})`;
  return [[title, figure(ours[name]), peer, verdict(ours[name] < best[name])]];
}

function describe(target: number, standings: Standing[]): string[] {
  const behind = standings.filter(({ rate }) => rate < target * 0.97);
  return [
    `GET 100 B, ${count(target)} times a second.`,
    ...behind.map(({ client }) => `**${CLIENTS[client].label} did not sustain this rate.**`),
    standingsTable(standings),
    table(
      ['To be lowest', 'Slotwise', 'Best peer', 'Result'],
      [...lowest(standings, 'p99', 'p99 (ms)'), ...lowest(standings, 'cpu', 'CPU/op (µs)')],
    ),
  ];
}

export async function fixedRate(options: Options): Promise<Report> {
  await using cluster = await seededCluster();
  const entrants = FIELD.map((client) => ({ client, nodes: endpointsOf(cluster.nodes) }));
  const parts = [];
  for (const rate of RATES) {
    const standings = await runHeat(
      { name: `fixed-rate-${rate}`, workload: 'get-1', entrants, fixedRate: rate },
      // A p99 needs longer rounds than a rate does.
      { ...options, seconds: options.seconds * 2 },
    );
    parts.push(...describe(rate, standings));
  }
  return { sections: { 'fixed-rate': parts.join('\n\n') } };
}
