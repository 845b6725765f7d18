import {
  ClusterBatch,
  GlideClient,
  GlideClusterClient,
  Logger,
  Script,
} from '@valkey/valkey-glide';
import { PATIENT } from '../glide.ts';
import { itemOf, type AppClient, type AppDriver } from './driver.ts';

type Streams = { value: Record<string, [field: string, value: string][]> }[] | null;

function appDriverOf(client: GlideClusterClient): AppDriver {
  return {
    saveAndCount: (key, fields, counter) =>
      client.exec(new ClusterBatch(true).hset(key, fields).incr(counter), true),
    saveAndExpire: (key, fields, seconds) =>
      client.exec(new ClusterBatch(true).hset(key, fields).expire(key, seconds), true),
    resultOf: itemOf,
    script(source) {
      const script = new Script(source);
      return Promise.resolve((keys, args) => client.invokeScript(script, { keys, args }));
    },
    xadd: (key, body, threshold) =>
      client.xadd(key, [['body', body]], { trim: { method: 'maxlen', threshold, exact: false } }),
    xreadgroup: (key, group, consumer) =>
      client.xreadgroup(group, consumer, { [key]: '>' }, { count: 1 }),
    entryOf(reply) {
      const [entry] = Object.entries((reply as Streams)?.[0]?.value ?? {});
      return entry && { id: entry[0], body: entry[1][0]?.[1] };
    },
    xack: (key, group, id) => client.xack(key, group, [id]),
  };
}

export const glide: AppClient = {
  async cluster(addresses) {
    Logger.init('off');
    return appDriverOf(await GlideClusterClient.createClient({ addresses, ...PATIENT }));
  },
  async single(server) {
    Logger.init('off');
    const client = await GlideClient.createClient({ addresses: [server], ...PATIENT });
    return (keys) => client.mget(keys);
  },
};
