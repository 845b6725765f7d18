import { once } from 'node:events';
import { connect } from 'node:net';
import { waitFor, type TestServer } from 'slotwise/testing';
import type { Endpoint } from '../drivers/driver.ts';
import { cpuNow } from '../support/clock.ts';
import { median, sum } from '../support/statistics.ts';
import { delayLine } from './delay-line.ts';
import { startRelay, type Relay } from './relay.ts';
import { endpointsOf } from './servers.ts';

/** Milliseconds that the link adds to a round trip. */
export const LINK_DELAY = 2;
/** The proxies share a core with the servers. Past this share of it, they are what is measured. */
const MOST_LOAD = 0.5;
const PINGS = 100;

/** A delaying proxy before each of some servers. */
export interface Link extends AsyncDisposable {
  nodes: Endpoint[];
  /** The median milliseconds of a PING through the idle link. */
  roundTrip: number;
  /** The largest share of a core that the proxies have taken in a watched round. */
  peakLoad(): number;
  /** Runs a round. Rejects if anyone has gone round the proxies, or if they were the limit. */
  watch<Result>(label: string, run: () => Promise<Result>): Promise<Result>;
}

/** Makes the nodes of a cluster give out their proxies' ports, so no client needs an address map. */
async function announce(servers: TestServer[], relays: Relay[]): Promise<void> {
  for (const [at, server] of servers.entries()) {
    await server.call('CONFIG', 'SET', 'cluster-announce-port', relays[at]!.port);
  }
  async function isKnownToAll(): Promise<boolean> {
    const views = await Promise.all(servers.map((server) => server.call('CLUSTER', 'NODES')));
    return views.every((view) =>
      relays.every(({ port }) => (view as string).includes(`:${port}@`)),
    );
  }
  await waitFor(isKnownToAll, { timeout: 60_000, description: "the proxies' ports to spread" });
}

async function timePings(node: Endpoint): Promise<number> {
  const socket = connect({ ...node, noDelay: true });
  const took = [];
  try {
    while (took.length < PINGS) {
      const start = performance.now();
      socket.write('PING\r\n');
      await once(socket, 'data', { signal: AbortSignal.timeout(5000) });
      took.push(performance.now() - start);
    }
  } finally {
    socket.destroy();
  }
  return median(took);
}

/** Connections that the servers have ever accepted from anyone but the proxies. */
async function countDirect(servers: TestServer[], relays: Relay[]): Promise<number> {
  const stats = await Promise.all(servers.map((server) => server.info('stats')));
  // The proxies are asked last, so that a connection under way cannot count as direct.
  const accepted = sum(stats.map((fields) => Number(fields.total_connections_received)));
  return accepted - sum(relays.map((relay) => relay.dialled()));
}

/** The proxies run in this process, which has nothing else to do during a round. */
export async function startLink(servers: TestServer[], mostLoad = MOST_LOAD): Promise<Link> {
  const later = delayLine(LINK_DELAY);
  const relays = await Promise.all(servers.map((server) => startRelay(server, later)));
  const stop = () => Promise.resolve(relays.forEach((relay) => relay.stop()));
  try {
    const isCluster = (await servers[0]!.info('cluster')).cluster_enabled === '1';
    if (isCluster) await announce(servers, relays);
    const nodes = endpointsOf(relays);
    const directAtStart = await countDirect(servers, relays);
    let peakLoad = 0;
    return {
      nodes,
      roundTrip: await timePings(nodes[0]!),
      peakLoad: () => peakLoad,
      async watch(label, run) {
        const [startCpu, start] = [cpuNow(), performance.now()];
        const result = await run();
        const load = (cpuNow() - startCpu) / 1000 / (performance.now() - start);
        peakLoad = Math.max(peakLoad, load);
        if ((await countDirect(servers, relays)) > directAtStart) {
          throw new Error(`${label}: a client has bypassed the link`);
        }
        if (load > mostLoad) {
          throw new Error(`${label}: the link's proxies took ${Math.round(load * 100)}% of a core`);
        }
        return result;
      },
      [Symbol.asyncDispose]: stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
