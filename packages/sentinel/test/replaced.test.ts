import { connectSentinel } from 'slotwise';
import { startProxy, startSentinel } from 'slotwise/testing';
import { expect, test } from 'vitest';
import { callsOf, failureOf, forTest, range } from '../../client/test/support.ts';

async function start(options = {}) {
  const group = await forTest(startSentinel({ replicas: 1, sentinels: 1 }));
  const redis = await forTest(
    connectSentinel({ sentinels: group.addresses, name: group.name, timeout: 30_000, ...options }),
  );
  await redis.withConnection('n', (connection) =>
    connection.qp([
      ['SET', 'n', 1],
      ['WAIT', 1, 20_000],
    ]),
  );
  return { group, redis };
}

const primaryOf = (redis) => redis.nodeFor('n').address;

test('nothing is written on a leased connection to a primary that the client knows to be replaced', async () => {
  const { group, redis } = await start();
  const old = primaryOf(redis);
  const switched = () => expect.poll(() => primaryOf(redis), { interval: 1 }).not.toBe(old);
  let attempts = 0;
  const updating = redis.updateKey('n', async (value) => {
    if (++attempts === 1) await switched();
    return Number(value) + 1;
  });
  const leased = failureOf(
    redis.withConnection('n', (connection) => switched().then(() => connection.incr('n'))),
  );
  await expect.poll(() => attempts).toBe(1);
  const successor = await group.failover();
  expect(await leased).toMatchObject({ code: 'CONNECTION_LOST', outcome: 'not-executed' });
  expect([await updating, attempts, await successor.call('GET', 'n')]).toEqual([2, 2, '2']);
});

test.each([
  ['may ask INFO', []],
  ['may not', ['-info']],
  ['may only ask ROLE', ['-info', '-dbsize']],
])(
  'a replica that restarts empty gets no reads until it has synced, for a user who %s',
  async (_, rules) => {
    const { group, redis: setter } = await start();
    const primary = await group.primary();
    const replica = group.nodes.find((node) => node !== primary);
    const addUser = (node) =>
      node.call('ACL', 'SETUSER', 'app', 'on', 'nopass', '~*', '+@all', ...rules);
    await Promise.all(group.nodes.map(addUser));
    const options = {
      sentinels: group.addresses,
      name: group.name,
      username: 'app',
      password: 'any',
    };
    const redis = await forTest(
      connectSentinel({ ...options, readFrom: 'prefer-replica', timeout: 30_000 }),
    );
    const isRead = () => redis.get('n').then(() => callsOf(replica, 'get'));
    await expect.poll(isRead).toBeGreaterThan(0);

    await primary.call('CONFIG', 'SET', 'repl-diskless-sync', 'yes');
    await primary.call('CONFIG', 'SET', 'repl-diskless-sync-delay', 600);
    if (primary.atLeast('7.0'))
      await primary.call('CONFIG', 'SET', 'repl-diskless-sync-max-replicas', 0);
    await setter.set('n', 'after the last sync');
    await replica.kill();
    await replica.restart();
    await addUser(replica);
    const stateOf = () => redis.get('n').then((value) => [value, redis.stats().nodes[1]?.state]);
    await expect.poll(stateOf).toEqual(['after the last sync', 'up']);
    for (const turn of range(200))
      expect(await redis.get('n'), `read ${turn}`).toBe('after the last sync');

    await primary.call('CONFIG', 'SET', 'repl-diskless-sync-delay', 0);
    await expect.poll(isRead).toBeGreaterThan(0);
  },
);

test('a replaced primary gets no call, though its successor cannot be reached yet', async () => {
  const group = await forTest(startSentinel({ replicas: 1, sentinels: 1 }));
  const old = await group.primary();
  const replica = group.nodes.find((node) => node !== old);
  const proxy = await forTest(startProxy(replica));
  let isAnnounced = false;
  const redis = await forTest(
    connectSentinel({
      sentinels: group.addresses,
      name: group.name,
      timeout: 30_000,
      mapAddress: (node) =>
        node.port === replica.port ? { host: proxy.host, port: proxy.port } : node,
      logger: {
        debug: (_, text) => (isAnnounced ||= /cannot learn/.test(text)),
        info() {},
        warn() {},
        error() {},
      },
    }),
  );
  await redis.qn(
    ['PING'],
    redis.nodes().find(({ role }) => role === 'replica'),
  );
  proxy.blackhole();
  await group.failover();
  await expect.poll(() => isAnnounced).toBe(true);
  expect([await redis.incr('n'), await replica.call('GET', 'n')]).toEqual([1, '1']);
});

test('reads that prefer a replica go to one, if the primary is down before the first read', async () => {
  const { group, redis } = await start({ readFrom: 'prefer-replica' });
  const primary = await group.primary();
  await Promise.all(group.sentinels.map((sentinel) => sentinel.kill()));
  await primary.kill();
  await expect.poll(() => redis.stats().nodes[0].state).toBe('down');
  expect(await redis.get('n')).toBe('1');
});
