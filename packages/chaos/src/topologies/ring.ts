import { ketama } from 'slotwise';
import { startServers } from 'slotwise/testing';
import { SERVER_CONFIG, type Scene, type Stage } from '../world/stage.ts';

const NAMES = ['a', 'b', 'c'];

/** Three plain servers. A ring has no failover, and so no faults of its own. */
export async function stageRing({ network }: Scene): Promise<Stage> {
  const servers = await startServers(NAMES.length, { config: SERVER_CONFIG });
  for (const server of servers) await network.add(server);
  const place = ketama()(NAMES.map((name) => ({ name, weight: 1 })));
  return {
    target: { addresses: servers.map((server) => network.addressOf(server)), names: NAMES },
    ownerOf: (tag) => Promise.resolve(servers[NAMES.indexOf(place(tag))]!),
    settled: () => Promise.resolve(),
    faults: [],
    async [Symbol.asyncDispose]() {
      await Promise.all(servers.map((server) => server.stop()));
    },
  };
}
