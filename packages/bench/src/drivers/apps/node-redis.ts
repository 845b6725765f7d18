import { createClient, createCluster } from 'redis';
import { ignore, type Endpoint } from '../driver.ts';
import { NO_TIMEOUT } from '../node-redis.ts';
import { itemOf, type AppClient, type AppDriver } from './driver.ts';

type Streams = { messages: { id: string; message: Record<string, string> }[] }[] | null;
type Settings = Pick<typeof NO_TIMEOUT, 'commandOptions'>;

async function cluster(nodes: Endpoint[], settings: Settings): Promise<AppDriver> {
  const client = createCluster({ rootNodes: nodes.map((socket) => ({ socket })), ...settings });
  await client.on('error', ignore).connect();
  return {
    saveAndCount: (key, fields, counter) =>
      client.multi(key).hSet(key, fields).incr(counter).exec(),
    saveAndExpire: (key, fields, seconds) =>
      client.multi(key).hSet(key, fields).expire(key, seconds).exec(),
    resultOf: itemOf,
    async script(source) {
      const load = async (node: (typeof client.masters)[number]) =>
        (await client.nodeClient(node)).scriptLoad(source);
      const [sha] = await Promise.all(client.masters.map(load));
      return (keys, args) => client.evalSha(sha!, { keys, arguments: args });
    },
    xadd: (key, body, threshold) =>
      client.xAdd(
        key,
        '*',
        { body },
        { TRIM: { strategy: 'MAXLEN', strategyModifier: '~', threshold } },
      ),
    xreadgroup: (key, group, consumer) =>
      client.xReadGroup(group, consumer, { key, id: '>' }, { COUNT: 1 }),
    entryOf(reply) {
      const entry = (reply as Streams)?.[0]?.messages[0];
      return entry && { id: entry.id, body: entry.message.body };
    },
    xack: (key, group, id) => client.xAck(key, group, id),
  };
}

export function nodeRedis(isTimed: boolean): AppClient {
  const settings: Settings = isTimed ? {} : NO_TIMEOUT;
  return {
    cluster: (nodes) => cluster(nodes, settings),
    async single(socket) {
      const client = createClient({ socket, ...settings });
      await client.on('error', ignore).connect();
      return (keys) => client.mGet(keys);
    },
  };
}
