import { setTimeout as sleep } from 'node:timers/promises';
import type { FaultProxy } from 'slotwise/testing';
import type { Fault } from '../model/history.ts';
import type { Network } from '../world/network.ts';
import type { Random } from '../model/random.ts';

type LinkFault = (proxy: FaultProxy, random: Random, isMember: () => boolean) => unknown;

const FAULTS: Record<string, LinkFault> = {
  cut: (proxy) => proxy.cut(),
  'cut-before-reply': (proxy, random) =>
    proxy.cutAfter(random.pick(['APPEND', 'EXEC', 'EVAL', 'MSET', 'WATCH', 'BLPOP'])),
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

/** Breaks the client's links to one node after another, for as long as `goesOn` holds. */
export async function breakLinks(
  network: Network,
  random: Random,
  goesOn: () => boolean,
): Promise<Fault[]> {
  const faults: Fault[] = [];
  const deck = random.deal([...Object.keys(FAULTS), 'cut', 'cut-before-reply', 'cut-before-reply']);
  while (goesOn()) {
    const name = deck.next().value;
    const [node, proxy] = random.pick([...network.proxies]);
    const from = performance.now();
    await FAULTS[name]!(proxy, random, () => network.proxies.has(node));
    faults.push({ name, target: proxy.address, from, to: performance.now() });
    await sleep(random.between(100, 700));
  }
  return faults;
}
