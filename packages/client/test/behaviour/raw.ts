import { ReplyError } from 'slotwise';
import { expect, test } from 'vitest';
import { blockedClients, failureOf, keyApartFrom, range } from '../support.ts';

export function rawBehaviour({ open, primaries, isSpread, serverOf, storedKeys }) {
  const keys = range(30).map((n) => `key${n}`);

  test('a command goes to the node of its key', async () => {
    const redis = await open();
    await Promise.all(keys.map((key) => redis.q(['SET', key, key])));
    for (const key of keys) expect(await serverOf(redis, key).call('GET', key)).toBe(key);
    expect(new Set(keys.map((key) => redis.nodeFor(key).name)).size).toBe(primaries.length);
    expect(redis.nodeForCommand(['XREAD', 'STREAMS', 'key7', '0'])).toEqual(redis.nodeFor('key7'));
    expect(redis.stats().redirects).toBe(0);
  });

  test('CRLF, NUL, emoji, lone surrogates and invalid UTF-8 never become protocol', async () => {
    const redis = await open();
    const odd = [
      'a\r\n*1\r\n$4\r\nQUIT\r\n',
      '\0',
      '😀{é}',
      'x\ud800',
      '{}{a}',
      Buffer.from([255, 123, 254, 125]),
    ];
    for (const key of odd) {
      await redis.q(['SET', key, key]);
      expect(await serverOf(redis, key).callBinary('GET', Buffer.from(key))).toEqual(
        Buffer.from(key),
      );
      expect(await redis.with({ binary: true }).get(Buffer.from(key))).toEqual(Buffer.from(key));
    }
    expect(redis.stats().redirects).toBe(0);
  });

  test("a server's error names its code, command and node", async () => {
    const redis = await open();
    await redis.set('k', 'v');
    const error = await failureOf(redis.q(['lpush', 'k', 'x']));
    expect(error).toBeInstanceOf(ReplyError);
    expect(error).toMatchObject({
      code: 'WRONGTYPE',
      outcome: 'executed',
      command: 'LPUSH',
      node: redis.nodeFor('k').name,
    });
    expect(await failureOf(redis.q(['NOPE', 'k']))).toMatchObject({
      code: 'ERR',
      outcome: 'not-executed',
    });
  });

  test('what is not a command is refused before anything is sent', async () => {
    const redis = await open();
    for (const command of [
      [],
      'GET k',
      ['SET', 'k', undefined],
      ['SET', 'k', null],
      ['SET', 'k', NaN],
      ['SET', 'k', {}],
    ]) {
      expect(await failureOf(redis.q(command))).toMatchObject({
        code: 'INVALID_ARGUMENT',
        outcome: 'not-executed',
      });
    }
    expect(await storedKeys()).toEqual([]);
  });

  test('a command that needs its own connection names the method to use', async () => {
    const redis = await open();
    const advice = {
      MULTI: 'transaction()',
      'WATCH k': 'watch()',
      'WAIT 0 0': 'withConnection()',
      'SELECT 1': 'database',
      'SUBSCRIBE c': 'subscribe()',
      'CLIENT REPLY OFF': 'qNoReply()',
      MONITOR: 'monitor()',
    };
    for (const [line, method] of Object.entries(advice))
      await expect(redis.q(line.split(' '))).rejects.toThrow(method);
  });

  test('MGET, MSET, DEL, UNLINK, EXISTS and TOUCH are split and merged', async () => {
    const redis = await open();
    expect(await redis.q(['MSET', ...keys.flatMap((key) => [key, `${key}!`])])).toBe('OK');
    expect(await redis.mget(['none', ...keys, keys[0]])).toEqual([
      null,
      ...keys.map((key) => `${key}!`),
      'key0!',
    ]);
    expect(await redis.exists([...keys, keys[0], 'none'])).toBe(31);
    expect(await redis.touch(keys)).toBe(30);
    expect(await redis.unlink(keys.slice(0, 10))).toBe(10);
    expect(await redis.del(keys)).toBe(20);
  });

  test('a split command keeps its place among the calls on each key', async () => {
    const redis = await open();
    const calls = range(50).flatMap((n) => [
      redis.mset(keys.map((key) => [key, n])),
      redis.incr(keys[n % 30]),
      redis.mget(keys),
    ]);
    const reads = (await Promise.all(calls)).filter(Array.isArray);
    expect(reads).toEqual(
      range(50).map((n) => keys.map((_, at) => `${at === n % 30 ? n + 1 : n}`)),
    );
  });

  test('DBSIZE, KEYS, FLUSHDB and SCRIPT reach every node', async () => {
    const redis = await open();
    await redis.mset(keys.map((key) => [key, 1]));
    expect(await redis.dbsize()).toBe(30);
    expect((await redis.keys('key1*')).length).toBe(11);
    const sha = await redis.scriptLoad('return 42');
    for (const server of primaries) expect(await server.call('SCRIPT', 'EXISTS', sha)).toEqual([1]);
    await primaries.at(-1).call('SCRIPT', 'FLUSH');
    expect(await redis.scriptExists(sha)).toEqual([0]);
    expect(await redis.flushdb()).toBe('OK');
    expect(await storedKeys()).toEqual([]);
  });

  test('qk, qn and qa choose the node', async () => {
    const redis = await open();
    const port = ['CONFIG', 'GET', 'port'];
    const portOf = ({ address }) => ({ port: address.split(':')[1] });
    const node = redis.nodeFor('k');
    expect(
      await Promise.all([redis.qk(port, 'k'), redis.qn(port, node), redis.qn(port, node.name)]),
    ).toEqual(Array(3).fill(portOf(node)));
    expect(await redis.qa(port, { role: 'all' })).toEqual(
      redis.nodes().map((each) => ({ node: each, reply: portOf(each) })),
    );
    expect((await redis.qa(['NOPE'])).map(({ reply }) => reply.code)).toEqual(
      primaries.map(() => 'ERR'),
    );
    expect(await redis.qa(['PING'], { role: 'replica' })).toHaveLength(
      redis.nodes().length - primaries.length,
    );
    await expect(redis.qn(['PING'], 'nowhere')).rejects.toThrow(node.name);
  });

  test('qNoReply sends in order, and counts its failures', async () => {
    const redis = await open();
    expect(redis.qNoReply(['SET', 'k', 'v'])).toBeUndefined();
    redis.qNoReply(['INCR', 'k']);
    redis.qNoReply(['SET', 'k', undefined]);
    expect(await redis.get('k')).toBe('v');
    expect(redis.stats().noReplyErrors).toBe(2);
  });

  test('a blocking command holds up no other, and gets its block time on top of the timeout', async () => {
    const redis = await open();
    const pop = redis.with({ timeout: 1000 }).blpop('jobs', 30);
    const read = redis.xread({ log: '$' }, { block: 0 });
    await expect
      .poll(() => redis.stats().nodes.reduce((sum, { active }) => sum + active, 0))
      .toBe(2);
    expect(await redis.with({ timeout: 1000 }).blpop('{jobs}empty', 1.2)).toBeNull();
    await expect.poll(() => blockedClients(serverOf(redis, 'log'))).toBeGreaterThan(0);
    await Promise.all([redis.rpush('jobs', 'a'), redis.xadd('log', '1-0', { a: 1 })]);
    expect(await pop).toEqual({ key: 'jobs', value: 'a' });
    expect(await read).toEqual([{ key: 'log', entries: [{ id: '1-0', fields: { a: '1' } }] }]);
  });

  test('withConnection gives one connection, until its callback ends', async () => {
    const redis = await open();
    const kept = await redis.withConnection('k', async (connection) => {
      expect(
        await connection.qp([
          ['SET', 'k', 1],
          ['WAIT', 0, 0],
        ]),
      ).toEqual(['OK', expect.any(Number)]);
      expect(await connection.clientId()).toBe(await connection.q(['CLIENT', 'ID']));
      return connection;
    });
    expect(await failureOf(kept.get('k'))).toMatchObject({ code: 'CLOSED' });
    expect(
      await redis.withConnection(redis.nodeFor('k'), (connection) => connection.dbsize()),
    ).toBe(1);
  });

  test('calls work again after disconnect and refresh', async () => {
    const redis = await open();
    await redis.set('k', 'v');
    const before = await redis.qk(['CLIENT', 'ID'], 'k');
    redis.disconnect(redis.nodeFor('k'));
    await redis.refresh();
    expect(await redis.get('k')).toBe('v');
    expect(await redis.qk(['CLIENT', 'ID'], 'k')).not.toBe(before);
  });

  test('with several connections to a node, calls on a key stay in order', async () => {
    const redis = await open({ connections: 4 });
    const tagged = range(8).map((n) => `{${n % 2}}${n}`);
    const calls = range(400).map((n) =>
      n % 10 === 0
        ? redis.multi().rpush(tagged[0], n).rpush(tagged[2], n).exec()
        : redis.rpush(tagged[n % 8], n),
    );
    await Promise.all(calls);
    for (const key of tagged) {
      const stored = (await redis.lrange(key, 0, -1)).map(Number);
      expect(stored).toEqual(stored.toSorted((a, b) => a - b));
    }
  });

  test.runIf(isSpread)(
    'a question about an unknown command does not wait for a frozen node',
    async ({ onTestFinished }) => {
      const redis = await open({ timeout: 600_000 });
      const frozen = serverOf(redis, 'a');
      await frozen.freeze();
      onTestFinished(() => frozen.thaw());
      const unknown = failureOf(redis.qn(['MOD.CMD'], redis.nodeFor('a')));
      expect(await redis.get(keyApartFrom(redis, 'a'))).toBeNull();
      await frozen.thaw();
      expect((await unknown).message).toContain('unknown command');
    },
  );

  test.runIf(isSpread)('keys on several nodes are refused where they cannot be split', async () => {
    const redis = await open();
    const far = keyApartFrom(redis, 'a');
    const calls = [
      redis.msetnx({ a: 1, [far]: 1 }),
      redis.rename('a', far),
      redis.eval('return 1', { keys: ['a', far] }),
      redis.qp([
        ['SET', 'a', 1],
        ['SET', far, 1],
      ]),
      redis.transaction([['MSET', 'a', 1, far, 1]]),
      redis.multi().set('a', 1).set(far, 1).exec(),
      redis.watch(['a', far], () => {}),
      redis.watch('a', (_, write) => write.set(far, 1)),
      redis.withConnection('a', (connection) => connection.set(far, 1)),
    ];
    for (const error of await Promise.all(calls.map(failureOf)))
      expect(error).toMatchObject({ code: 'CROSSSLOT', outcome: 'not-executed' });
    expect(await storedKeys()).toEqual([]);
  });

  test.runIf(isSpread)('a command about one node is refused, naming what to use', async () => {
    const redis = await open();
    await expect(redis.info()).rejects.toThrow(/qn\(\).*qa\(\)/);
    await expect(redis.memoryStats()).rejects.toThrow('qn()');
    await expect(redis.scan(0)).rejects.toThrow('scanKeys()');
  });
}
