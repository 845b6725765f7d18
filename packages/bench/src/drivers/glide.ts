import {
  ClusterBatch,
  GlideClusterClient,
  GlideClusterClientConfiguration,
  Logger,
  type HashDataType,
} from '@valkey/valkey-glide';
import type { Driver, Endpoint } from './driver.ts';

type Settings = Omit<GlideClusterClientConfiguration, 'addresses'>;

/** At its defaults, 250 ms and 1,000 calls in flight, one stall of the machine would end a race. */
export const PATIENT = { requestTimeout: 5000, inflightRequestsLimit: 100_000 } satisfies Settings;

export async function cluster(addresses: Endpoint[], settings: Settings = {}): Promise<Driver> {
  Logger.init('off');
  const client = await GlideClusterClient.createClient({ addresses, ...settings });

  function pipeline(keys: string[]): Promise<unknown> {
    const batch = new ClusterBatch(false);
    for (const key of keys) batch.get(key);
    return client.exec(batch, true);
  }

  return {
    get: (key) => client.get(key),
    set: (key, value) => client.set(key, value),
    rpush: (key, value) => client.rpush(key, [value]),
    lrange: (key) => client.lrange(key, 0, -1),
    hgetall: (key) => client.hgetall(key),
    fieldOf(hash, field, at) {
      const entry = (hash as HashDataType)[at];
      return entry?.field === field ? entry.value : undefined;
    },
    pipeline,
    // Over twice as fast as its own MGET across slots.
    mget: pipeline,
    ssubscribe: (channel, listener) =>
      GlideClusterClient.createClient({
        addresses,
        ...settings,
        pubsubSubscriptions: {
          channelsAndPatterns: {
            [GlideClusterClientConfiguration.PubSubChannelModes.Sharded]: new Set([channel]),
          },
          callback: ({ message }) => listener(message),
        },
      }),
  };
}
