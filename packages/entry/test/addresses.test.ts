import { connect, connectCluster, connectSentinel, createClient } from 'slotwise';
import { startCluster, startSentinel, startServer } from 'slotwise/testing';
import { expect, test } from 'vitest';
import { failureOf, forFile, forTest } from '../../client/test/support.ts';

const server = await forFile(startServer());
await server.call('ACL', 'SETUSER', 'app', 'on', '>p+w=d', '~*', '+@all');
await server.call('ACL', 'SETUSER', 'open', 'on', 'nopass', '~*', '+@all');
const at = server.address;

async function sessionOf(redis) {
  const line = await redis.q(['CLIENT', 'INFO']);
  const field = (name) => new RegExp(` ${name}=(\\S*)`).exec(line)[1];
  return `${field('user')}/${field('db')}`;
}

test.each([
  [`redis://${at}?db=3&family=0&protocol=2`, 'default/3'],
  [`redis://${at}/2?username=app&password=p+w%3Dd`, 'app/2'],
  [`redis://default:@${at}`, 'default/0'],
  [`redis://open:@${at}`, 'open/0'],
  [`redis://app:p%2Bw%3Dd@${at}?username=&password=&connectTimeout=9000`, 'app/0'],
  [`redis://${at}/1\n`, 'default/1'],
  [` "redis://${at}/4" `, 'default/4'],
  [`${at},user=app,password=p+w=d,ssl=False,abortConnect=False,defaultDatabase=5`, 'app/5'],
])('the address %#, as a platform or a file gives it, is understood', async (address, session) => {
  expect(await sessionOf(await forTest(connect(address)))).toBe(session);
});

test('options may follow an address', async () => {
  const open = async (client) => sessionOf(await forTest(client));
  expect(await open(connect(at, { database: 2 }))).toBe('default/2');
  expect(await open(connect(new URL(server.url), { username: 'open', password: '' }))).toBe(
    'open/0',
  );
  expect(await open(createClient(`${server.url}/6`))).toBe('default/6');
  for (const secure of [{ tls: true }, { socket: { tls: true } }]) {
    const error = await failureOf(connect(at, { ...secure, connectTimeout: 200 }));
    expect(error.code).toBe('CONNECT_FAILED');
  }
});

test('a cluster takes its seeds as the first argument', async () => {
  const cluster = await forTest(startCluster());
  const redis = await forTest(connectCluster(cluster.addresses[0], { namespace: 'a:' }));
  expect([redis.mode, redis.namespace]).toEqual(['cluster', 'a:']);
});

test('a Sentinel URL leads to the primary', async () => {
  const group = await forTest(startSentinel({ replicas: 0, sentinels: 1 }));
  const url = `redis+sentinel://${group.addresses.join(',')}/${group.name}/2`;
  for (const open of [connect, connectSentinel, createClient]) {
    const redis = await forTest(open(url));
    expect([redis.mode, await sessionOf(redis)]).toEqual(['sentinel', 'default/2']);
  }
});

test.each([
  'unix:///nowhere/redis.sock?password=hunter2',
  '/nowhere/redis.sock?password=hunter2',
  '/nowhere/redis.sock,password=hunter2',
  `redis://${at}?password=hunter&2hunter2`,
  `${at},password=hunter,hunter2`,
])('the password in bad address %# is never shown', async (address) => {
  const error = await failureOf(connect(address));
  expect(`${error.stack} ${JSON.stringify(error)} ${error.cause?.message}`).not.toContain('hunter');
});

test.each([
  [{ db: 1 }, '"database"'],
  [{ keyPrefix: 'a:' }, '"namespace"'],
  [{ retryStrategy: () => 1 }, '"timeout"'],
  [{ lazyConnect: true }, 'createClient()'],
  [{ socket: { ca: 'x' } }, 'Set "tls"'],
  [{ socket: { password: 'x' } }, 'beside "socket"'],
  [{ socket: { port: 1 } }, 'another server'],
])("another client's option %j names its counterpart", async (options, advice) => {
  const error = await failureOf(connect(at, options));
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(advice) });
});
