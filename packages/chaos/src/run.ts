import { connectCluster } from 'slotwise';
import { startCluster, type TestCluster } from 'slotwise/testing';
import { Callers } from './client/callers.ts';
import type { Fault, History } from './model/history.ts';
import { isQueue } from './model/keyspace.ts';
import { breakLinks } from './faults/link-faults.ts';
import { Network } from './world/network.ts';
import { NodeFaults } from './topologies/cluster-faults.ts';
import { Random } from './model/random.ts';
import { NO_FAILOVER } from './topologies/replace-primary.ts';
import { Resources } from './client/resources.ts';
import { watchStalls } from './client/stalls.ts';

const CLUSTER = {
  replicas: 1,
  nodeTimeout: 1500,
  config: {
    // The file is written before each reply, so it outlives a killed process without fsync.
    appendonly: 'yes',
    appendfsync: 'no',
    'auto-aof-rewrite-percentage': '0',
    [NO_FAILOVER]: 'yes',
  },
};

/** Runs callers against a new cluster under faults, and resolves to what happened. */
export async function runChaos(seed: number, seconds: number): Promise<History> {
  const random = new Random(String(seed));
  await using cluster = await startCluster(CLUSTER);
  await using network = new Network();
  for (const node of cluster.nodes) await network.add(node);
  using resources = new Resources();
  using monitor = watchStalls();

  await using redis = await resources.track(() =>
    connectCluster({
      nodes: [...network.proxies.values()].map(({ address }) => address),
      mapAddress: network.mapAddress,
      protocol: random.pick([3, 3, 2] as const),
      connections: random.pick([1, 1, 2]),
    }),
  );
  const callers = new Callers(redis, random.fork('callers'));
  const nodeFaults = new NodeFaults(cluster, network, random.fork('nodes'));
  resources.track(() => callers.start());

  let faults: Fault[], unrecovered: string[], closedAt: number;
  try {
    faults = await together(seconds, [
      (goesOn) => nodeFaults.run(goesOn),
      (goesOn) => breakLinks(network, random.fork('links'), goesOn),
    ]);
    unrecovered = await resources.track(() => callers.probe());
  } finally {
    // Calls are still under way, so closing is tested under load.
    closedAt = performance.now();
    await resources.track(() => Promise.all([callers.stop(), redis.close()]));
  }
  const open = await resources.stillOpen();
  const { nodes, pending } = redis.stats();
  const leases = nodes.reduce((sum, { active, waiting }) => sum + active + waiting, 0);

  await network.stop();
  await cluster.settled();
  return {
    steps: callers.recorder.steps,
    data: await readData(cluster),
    wire: network.wire(),
    faults,
    lossWindows: nodeFaults.lossWindows,
    stalls: monitor.stalls,
    unrecovered,
    closedAt,
    leftovers: { ...open, leases, calls: pending },
  };
}

/** Runs sources of faults side by side, until the time is up or one of them fails. */
async function together(
  seconds: number,
  sources: ((goesOn: () => boolean) => Promise<Fault[]>)[],
): Promise<Fault[]> {
  let end = performance.now() + seconds * 1000;
  const running = sources.map((source) =>
    source(() => performance.now() < end).finally(() => (end = 0)),
  );
  await Promise.allSettled(running);
  return (await Promise.all(running)).flat().sort((a, b) => a.from - b.from);
}

/** Reads every key without the client under test. */
async function readData(cluster: TestCluster): Promise<Record<string, string>> {
  const data: Record<string, string> = {};
  for (const node of await cluster.primaries()) {
    const read = async (key: string) => {
      const reply = await (isQueue(key) ? node.call('LRANGE', key, 0, -1) : node.call('GET', key));
      data[key] = [reply as string | string[]].flat().join('');
    };
    await Promise.all(((await node.call('KEYS', '*')) as string[]).map(read));
  }
  return data;
}
