import type { Endpoint } from '../drivers/driver.ts';
import { CLIENTS } from '../drivers/index.ts';
import { small } from '../support/data.ts';
import { everyTick, wrongReply } from './load.ts';
import { liveMemory } from './memory.ts';

const tally = { succeeded: 0, failed: 0 };
let wrong: Error | undefined;

/** Alternates SET and GET over all nodes, without waiting for replies. */
export async function startSoaking(nodes: Endpoint[], rate: number): Promise<void> {
  const driver = await CLIENTS.slotwise.connect(nodes);
  const { keys, values } = small();
  everyTick(rate, (turn) => {
    const at = (turn >> 1) % keys.length;
    const isWrite = turn % 2 === 0;
    (isWrite ? driver.set(keys[at]!, values[at]!) : driver.get(keys[at]!)).then(
      (reply) => {
        tally.succeeded++;
        // A restarted node is empty.
        const isRight = isWrite ? reply === 'OK' : reply === null || reply === values[at];
        if (!isRight) wrong ??= wrongReply(reply);
      },
      () => tally.failed++,
    );
  });
}

export function sampleSoak(): { succeeded: number; failed: number; memory: number } {
  if (wrong) throw wrong;
  return { ...tally, memory: liveMemory() };
}
