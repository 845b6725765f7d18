import { setTimeout as sleep } from 'node:timers/promises';
import { TAGS } from '../model/keyspace.ts';
import type { Random } from '../model/random.ts';
import type { ClientProcess } from '../world/client-process.ts';
import type { Scene } from '../world/stage.ts';
import type { Schedule } from './schedule.ts';

/** Suspends the client's process, or overloads the client, now and then. */
export async function troubleClient(
  schedule: Schedule,
  client: ClientProcess,
  { network, owners }: Scene,
  random: Random,
): Promise<void> {
  const faults = {
    async suspend(tag: string) {
      const suspension = client.suspend(random.between(2800, 3500));
      const losesLinks = random.chance(50);
      // A NAT forgets idle links, and the news that was on its way is then never seen.
      await sleep(50);
      const owner = owners.get(tag);
      if (losesLinks && owner) network.proxies.get(owner)?.blackhole();
      await suspension;
    },
    overload: (tag: string) => client.ask('overload', tag),
  };
  const deck = random.deal(['suspend', 'overload'] as const);
  for (;;) {
    await sleep(random.between(1500, 4000));
    if (!schedule.goesOn) return;
    const name = deck.next().value;
    const tag = random.pick(TAGS);
    await schedule.gate.beside(() =>
      schedule.stage('client', name, () => faults[name](tag).then(() => tag)),
    );
  }
}
