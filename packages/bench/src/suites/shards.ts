import { connect } from 'slotwise';
import { startServer } from 'slotwise/testing';
import type { ClientName } from '../drivers/index.ts';
import { runHeat } from '../harness/heat.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf, seed, seededCluster } from '../harness/servers.ts';
import { startTwemproxy } from '../harness/twemproxy.ts';
import { judgeClaims, type Claim } from '../report/claims.ts';
import type { Report } from '../report/report.ts';

const PROXIED: ClientName[] = ['ioredis-proxy', 'ioredis-auto-proxy'];

const CLAIMS: Claim[] = [
  { title: 'Shards over the cluster', client: 'slotwise-shards', over: ['slotwise'], target: 0.75 },
  {
    title: 'Shards over ioredis through twemproxy',
    client: 'slotwise-shards',
    over: PROXIED,
    target: 3,
  },
];

export async function shards(options: Options): Promise<Report> {
  await using cluster = await seededCluster();
  await using first = await startServer();
  await using second = await startServer();
  await using third = await startServer();
  const ring = endpointsOf([first, second, third]);
  // Each shard holds every key, as the proxy and the client place them differently.
  for (const shard of ring) {
    await using client = await connect(shard);
    await seed(client);
  }
  await using proxy = await startTwemproxy(ring);
  const entrants = [
    { client: 'slotwise-shards' as const, nodes: ring },
    { client: 'slotwise' as const, nodes: endpointsOf(cluster.nodes) },
    ...(proxy ? PROXIED.map((client) => ({ client, nodes: endpointsOf([proxy]) })) : []),
  ];
  const standings = await runHeat({ name: 'shards', workload: 'get-500', entrants }, options);
  const note = proxy ? '' : '\n\nNot run: ioredis through twemproxy, which needs `nutcracker`.';
  const { text, goals } = judgeClaims(standings, CLAIMS);
  return { sections: { shards: text + note }, goals };
}
