import { setTimeout as sleep } from 'node:timers/promises';
import { startServers, waitFor, type TestServer } from 'slotwise/testing';
import { now } from '../model/clock.ts';
import { TAGS } from '../model/keyspace.ts';
import { Forwarder } from '../world/forwarder.ts';
import { follow, replicatedUpTo, untilDurable } from '../world/replication.ts';
import { SERVER_CONFIG, type Scene, type Stage } from '../world/stage.ts';

/** A primary and a replica behind one address, as a managed service has them. */
export async function stageEndpoint(scene: Scene): Promise<Stage> {
  const { network, owners, random, upheavals } = scene;
  const servers = await startServers(2, { config: SERVER_CONFIG });
  let [primary, replica] = servers as [TestServer, TestServer];
  await follow(replica, primary);
  for (const server of servers) await network.add(server);
  const forwarder = new Forwarder(network.proxies.get(primary)!);

  /** The address follows the roles after a while, as a DNS record does. */
  async function swap(): Promise<void> {
    [primary, replica] = [replica, primary];
    for (const tag of TAGS) owners.set(tag, primary);
    await sleep(random.between(0, 500));
    forwarder.target = network.proxies.get(primary)!;
  }

  function endDemotion(): void {
    const last = upheavals.demotions.at(-1);
    if (last) last.to = Math.min(last.to, now());
  }

  /** FAILOVER loses no write, and leaves the links to the old primary open. */
  async function failover(): Promise<string> {
    owners.clear();
    const from = now();
    await waitFor(() => primary.call('FAILOVER'), { description: 'a failover to begin' });
    const isOver = async () => {
      const { role, master_failover_state } = await primary.info('replication');
      return role === 'slave' && master_failover_state === 'no-failover';
    };
    await waitFor(isOver, { description: `${primary.address} to step down` });
    for (const server of servers) await server.call('CONFIG', 'REWRITE');
    endDemotion();
    upheavals.demotions.push({ node: network.addressOf(primary), from, to: Infinity });
    await swap();
    return network.addressOf(replica);
  }

  async function killPrimary(): Promise<string> {
    await untilDurable(primary);
    owners.clear();
    const from = await replicatedUpTo(primary, replica);
    await primary.kill();
    upheavals.lossWindows.push({ node: network.addressOf(primary), tags: TAGS, from, to: now() });
    await follow(replica, undefined);
    endDemotion();
    await swap();
    await replica.restart();
    await follow(replica, primary);
    return network.addressOf(replica);
  }

  return {
    target: { addresses: [await forwarder.listen()], names: [] },
    ownerOf: () => Promise.resolve(primary),
    settled: async () => void (await replicatedUpTo(primary, replica)),
    faults: [
      ['failover', failover],
      ['failover', failover],
      ['failover', failover],
      ['kill-primary', killPrimary],
    ],
    async [Symbol.asyncDispose]() {
      await forwarder[Symbol.asyncDispose]();
      await Promise.all(servers.map((server) => server.stop()));
    },
  };
}
