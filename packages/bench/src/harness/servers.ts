import { connectCluster, type Client } from 'slotwise';
import { startCluster, type TestCluster } from 'slotwise/testing';
import type { Endpoint } from '../drivers/driver.ts';
import { seedCommands } from '../support/data.ts';

export function endpointsOf(servers: readonly Endpoint[]): Endpoint[] {
  return servers.map(({ host, port }) => ({ host, port }));
}

export async function seed(client: Client, commands = seedCommands()): Promise<void> {
  const replies = await client.with({ timeout: 60_000 }).qmn(commands);
  const failure = replies.find((reply) => reply instanceof Error);
  if (failure) throw failure;
}

/** A cluster that holds every dataset. */
export async function seededCluster(primaries = 3): Promise<TestCluster> {
  const cluster = await startCluster({ primaries });
  await using client = await connectCluster({ nodes: cluster.addresses });
  await seed(client);
  return cluster;
}
