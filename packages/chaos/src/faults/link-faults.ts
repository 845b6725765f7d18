import { setTimeout as sleep } from 'node:timers/promises';
import type { FaultProxy } from 'slotwise/testing';
import type { Network } from '../world/network.ts';
import type { Random } from '../model/random.ts';
import type { Schedule } from './schedule.ts';

type LinkFault = (proxy: FaultProxy, random: Random, isMember: () => boolean) => unknown;

const FAULTS: Record<string, LinkFault> = {
  cut: (proxy) => proxy.cut(),
  'cut-before-reply': (proxy, random) =>
    proxy.cutAfter(random.pick(['APPEND', 'EXEC', 'EVAL', 'MSET', 'WATCH', 'BLPOP', 'XREAD'])),
  blackhole: (proxy) => proxy.blackhole(),
  async pause(proxy, random) {
    proxy.pause();
    await sleep(random.between(50, 1200));
    proxy.resume();
  },
  async refuse(proxy, random, isMember) {
    proxy.refuse();
    proxy.cut();
    await sleep(random.between(50, 800));
    proxy.refuse(!isMember());
  },
  async delay(proxy, random) {
    proxy.delay(random.between(5, 80));
    await sleep(random.between(200, 1000));
    proxy.delay(0);
  },
  async chunk(proxy, random) {
    proxy.chunk(random.between(1, 40));
    await sleep(random.between(100, 400));
    proxy.chunk(0);
  },
};

/** Breaks the client's links to one node after another. */
export async function breakLinks(
  schedule: Schedule,
  network: Network,
  random: Random,
): Promise<void> {
  const deck = random.deal([...Object.keys(FAULTS), 'cut', 'cut-before-reply', 'cut-before-reply']);
  // Each node is hit about as often, however few there are.
  const rest = 6 / network.proxies.size;
  while (schedule.goesOn) {
    const name = deck.next().value;
    await schedule.gate.beside(() =>
      schedule.stage('link', name, async () => {
        const [node, proxy] = random.pick([...network.proxies]);
        await FAULTS[name]!(proxy, random, () => network.proxies.has(node));
        return proxy.address;
      }),
    );
    await sleep(random.between(100, 700) * rest);
  }
}
