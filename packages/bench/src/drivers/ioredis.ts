import { once } from 'node:events';
import { Cluster, Redis } from 'ioredis';
import { readByNode } from './by-node.ts';
import { ignore, propertyOf, type Driver, type Endpoint } from './driver.ts';

function driverOf(client: Cluster | Redis): Driver {
  const getEach = (keys: string[]) => Promise.all(keys.map((key) => client.get(key)));
  return {
    get: (key) => client.get(key),
    set: (key, value) => client.set(key, value),
    rpush: (key, value) => client.rpush(key, value),
    lrange: (key) => client.lrange(key, 0, -1),
    hgetall: (key) => client.hgetall(key),
    fieldOf: propertyOf,
    pipeline: getEach,
    // Its MGET cannot span slots.
    mget: getEach,
    ssubscribe(channel, listener) {
      client.on('smessage', (_: string, message: string) => listener(message));
      return client.ssubscribe(channel);
    },
  };
}

export async function whenReady<Client extends Cluster | Redis>(client: Client): Promise<Client> {
  await once(client, 'ready');
  client.on('error', ignore);
  return client;
}

export async function cluster(nodes: Endpoint[], enableAutoPipelining: boolean): Promise<Driver> {
  const client = await whenReady(new Cluster(nodes, { enableAutoPipelining }));
  const driver: Driver = {
    ...driverOf(client),
    async ssubscribe(channel, listener) {
      const options = { enableAutoPipelining, shardedSubscribers: true };
      return driverOf(await whenReady(new Cluster(nodes, options))).ssubscribe(channel, listener);
    },
  };
  if (enableAutoPipelining) return driver;

  async function readOneNode(keys: string[]): Promise<unknown[]> {
    const batch = client.pipeline();
    for (const key of keys) batch.get(key);
    return (await batch.exec())!.map(([error, value]) => error ?? value);
  }
  const pipeline = (keys: string[]) =>
    readByNode(keys, (slot) => client.slots[slot]![0], readOneNode);
  return { ...driver, pipeline, mget: pipeline };
}

/** twemproxy drops a connection that sends HELLO, CLIENT or INFO. */
export async function proxied([proxy]: Endpoint[], enableAutoPipelining: boolean): Promise<Driver> {
  const quiet = { protocol: 2, enableReadyCheck: false, disableClientInfo: true } as const;
  return driverOf(await whenReady(new Redis({ ...proxy, ...quiet, enableAutoPipelining })));
}
