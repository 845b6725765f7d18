import { connect, connectCluster, defineScript, type Client } from 'slotwise';
import { itemOf, type AppClient, type AppDriver } from './driver.ts';

type Streams = { entries: { id: string; fields: Record<string, string> }[] }[] | null;

export function appDriverOf(client: Client): AppDriver {
  return {
    saveAndCount: (key, fields, counter) => client.multi().hset(key, fields).incr(counter).exec(),
    saveAndExpire: (key, fields, seconds) =>
      client.multi().hset(key, fields).expire(key, seconds).exec(),
    resultOf: itemOf,
    async script(source) {
      const script = defineScript(source);
      await client.loadScript(script);
      return (keys, args) => client.run(script, { keys, args });
    },
    xadd: (key, body, maxLen) => client.xadd(key, '*', { body }, { maxLen, approximate: true }),
    xreadgroup: (key, group, consumer) =>
      client.xreadgroup(group, consumer, { [key]: '>' }, { count: 1 }),
    entryOf(reply) {
      const entry = (reply as Streams)?.[0]?.entries[0];
      return entry && { id: entry.id, body: entry.fields.body };
    },
    xack: (key, group, id) => client.xack(key, group, id),
  };
}

export const slotwise: AppClient = {
  cluster: async (nodes) => appDriverOf(await connectCluster({ nodes })),
  async single(server) {
    const client = await connect({ ...server, connections: 4 });
    return (keys) => client.mget(keys);
  },
};
