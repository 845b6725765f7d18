import type { Client, NodeInfo } from 'slotwise';
import { now } from '../model/clock.ts';
import type { Feed } from '../model/fixtures.ts';
import type { Hearing, Testimony } from '../model/history.ts';

/** Subscribes, and writes down what the subscription is told from then on. */
export async function listen(redis: Client, feed: Feed): Promise<Hearing> {
  const hearing: Hearing = { ...feed, messages: [], gaps: [] };
  const subscription = await redis[feed.method](feed.name, ({ channel, message }) =>
    hearing.messages.push({ channel, serial: Number(message), at: now() }),
  );
  subscription.on('gap', () => hearing.gaps.push(now()));
  subscription.on('end', ({ error }) => error && (hearing.error = error.message));
  return hearing;
}

/** The channels that have brought no message from `serial` on. */
export function silentChannels(hearings: Hearing[], serial: number): string[] {
  return hearings.flatMap(({ channels, messages }) =>
    channels.filter((name) => !messages.some((m) => m.channel === name && m.serial >= serial)),
  );
}

/** Writes down which nodes the client names as primaries, now and at each change. */
export function watchTopology(redis: Client): Testimony['views'] {
  const viewOf = (nodes: NodeInfo[]) => ({
    at: now(),
    primaries: nodes.filter(({ role }) => role === 'primary').map(({ address }) => address),
  });
  const views = [viewOf(redis.nodes())];
  redis.on('topology', ({ nodes }) => views.push(viewOf(nodes)));
  return views;
}
