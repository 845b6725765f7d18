import { once } from 'node:events';
import { connect } from 'node:net';
import type { Driver, Endpoint } from '../drivers/driver.ts';
import { padded, times } from '../support/data.ts';
import type { Operation } from './operation.ts';

const BURST = 500;
const bulk = (text: string) => `$${text.length}\r\n${text}\r\n`;

/**
 * Publishes bursts of ready-made bytes through a bare socket, so only the subscriber is measured.
 * The channel is sharded because PUBLISH would measure the cluster bus.
 */
export async function deliveries(subscribers: Driver[], nodes: Endpoint[]): Promise<Operation> {
  const channel = `{news}${process.pid}`;
  const messages = times(BURST, (at) => padded(`${at}`, 100));
  const head = `*3\r\n${bulk('SPUBLISH')}${bulk(channel)}`;
  const burst = Buffer.from(messages.map((message) => head + bulk(message)).join(''));
  const waiting: ((intact: boolean) => void)[] = [];
  const burstsHeard = subscribers.map(() => 0);
  let burstsDone = 0;
  let intact = true;

  for (const [at, subscriber] of subscribers.entries()) {
    let next = 0;
    await subscriber.ssubscribe(channel, (message) => {
      if (message !== messages[next]) intact = false;
      if (++next < BURST) return;
      next = 0;
      burstsHeard[at]!++;
      if (Math.min(...burstsHeard) === burstsDone) return;
      burstsDone++;
      waiting.shift()?.(intact);
    });
  }
  const publisher = await dialSubscribedNode(nodes, channel, subscribers.length);
  // The server is the limit with few subscribers, so it is spared all the work it can be.
  publisher.write('CLIENT REPLY OFF\r\n');

  return {
    inputs: 1,
    weight: BURST * subscribers.length,
    call: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        publisher.write(burst);
      }),
    isRight: (reply) => reply === true,
  };
}

async function dialSubscribedNode(nodes: Endpoint[], channel: string, subscribers: number) {
  // Some clients return before the server has confirmed.
  for (const giveUpAt = Date.now() + 10_000; Date.now() < giveUpAt;) {
    for (const node of nodes) {
      const socket = connect({ ...node, noDelay: true });
      socket.write(`PUBSUB SHARDNUMSUB ${channel}\r\n`);
      const [reply] = (await once(socket, 'data')) as [Buffer];
      if (reply.toString().endsWith(`:${subscribers}\r\n`)) return socket.resume();
      socket.destroy();
    }
  }
  throw new Error('No node has the subscriber; sharded channels need Redis 7 or later');
}
