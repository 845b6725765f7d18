import { once } from 'node:events';
import { splitCommand } from 'slotwise/protocol';
import { startFakeNode, startServer, waitFor, type TestServer } from 'slotwise/testing';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { hasTerminal, onTerminal, save, slotwise, start, using } from './binary.ts';

let server: TestServer;
let url: string[];
beforeAll(async () => {
  server = await startServer({ password: 'hunter2' });
  url = ['--url', server.url];
});
beforeEach(() => server.call('FLUSHALL'));
afterAll(() => server.stop());

const run = (...words: string[]) => slotwise([...url, 'run', ...words]);
const feed = (input: string | Buffer, ...flags: string[]) =>
  slotwise([...url, 'run', ...flags], { input });
const EVIL = 'a\x1b[2J\u009b\u202e\x07b';
const ESCAPED = 'a\\x1b[2J\\xc2\\x9b\\xe2\\x80\\xae\\x07b';

describe('run', () => {
  test('words that start with a dash are arguments, and so is everything after --', async () => {
    await run('RPUSH', 'k', '-inf', '-h', '--x', '--', '--json', '--help', '--');
    await run('--', 'RPUSH', 'k', '--all');
    const { json } = await run('LRANGE', 'k', '0', '-1', '--json');
    expect(json()).toEqual(['-inf', '-h', '--x', '--json', '--help', '--', '--all']);
  });

  test('binary keys and values pass exactly', async () => {
    await run('--quoted', 'SET', '"k\\xff"', '"\\x00\\xfe\\n"');
    const value = Buffer.from([0, 0xfe, 10]);
    expect(await server.callBinary('GET', Buffer.from([0x6b, 0xff]))).toEqual(value);
    expect((await feed('GET "k\\xff"')).bytes).toEqual(Buffer.from([...value, 10]));
    expect((await feed('GET "k\\xff"', '--json')).json()).toEqual({ base64: 'AP4K' });
  });

  test('a field that is not UTF-8 is pointed out, and exact under --resp2', async () => {
    await server.call('HSET', 'h', Buffer.from([0xff]), 'v');
    expect((await run('HGETALL', 'h')).stderr).toContain('--resp2');
    expect((await run('HGETALL', 'h', '--resp2', '--json')).json()).toEqual([
      { base64: '/w==' },
      'v',
    ]);
  });

  test('JSON keeps big integers, infinities, maps and control characters', async () => {
    const input = `INCRBY n 9223372036854775807\nZINCRBY z -inf m\nHSET h __proto__ "${ESCAPED}"\nHGETALL h\nGET no`;
    const { lines } = await feed(input, '--json');
    const map = '{"__proto__":"a\\u001b[2J\\u009b\\u202e\\u0007b"}';
    expect(lines).toEqual(['"9223372036854775807"', '"-inf"', '1', map, 'null']);
  });

  test("a server's error is status 1, escaped, on standard error", async () => {
    const result = await run('EVAL', 'return redis.error_reply("BAD " .. ARGV[1])', '0', EVIL);
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: `slotwise: BAD ${ESCAPED}\n` });
  });

  test('an error inside a reply is status 1 too', async () => {
    const result = await run('EVAL', 'return {1, redis.error_reply("BAD x")}', '0');
    expect(result).toMatchObject({ status: 1, stdout: '1\n(error) BAD x\n' });
  });

  test('lines go on after an error, and each has its own line of JSON', async () => {
    const input = 'SET k v\n\n# note\nINCR k\nGET "k\nGET k\n';
    const { status, lines, stderr } = await feed(input, '--json');
    expect(status).toBe(1);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject([
      'OK',
      { error: { code: 'ERR', outcome: 'executed' } },
      { error: { code: 'INVALID_ARGUMENT' } },
      'v',
    ]);
    expect(stderr).toMatch(/line 4: ERR.*\n.*line 5: Word 2 lacks/);
  });

  test.each([
    ['SELECT 1', []],
    ['MULTI', []],
    ['NOSUCH', ['--bail']],
  ])('no line runs after a failed %s', async (line, flags) => {
    expect((await feed(`${line}\nSET k v\n`, ...flags)).status).toBe(1);
    expect(await server.call('EXISTS', 'k')).toBe(0);
  });

  test('input may be UTF-16 with CRLF, but not another encoding', async () => {
    const utf16 = Buffer.from('\ufeffSET k café\r\nGET k\r\n', 'utf16le');
    expect((await feed(utf16)).lines).toEqual(['OK', 'café']);
    const { stderr } = await feed(Buffer.from('PING\nSET k café', 'latin1'));
    expect(stderr).toContain('line 2: This is not UTF-8');
  });

  test('lines that a closed output leaves unrun are not called a success', async () => {
    const { child, done } = start([...url, 'run']);
    child.stdout.destroy();
    child.stdin.end('INCR n\nINCR n\n');
    expect(await done).toMatchObject({ status: 141, stderr: expect.stringContaining('Line 2') });
    expect(await server.call('GET', 'n')).toBe('1');
  });
});

describe('scan', () => {
  test('a key with a line break stays one line, and --null gives the bytes', async () => {
    await server.call('MSET', 'a\nb', '1', 'other', '2');
    const { lines } = await slotwise([...url, 'scan', 'a*']);
    expect(lines.flatMap(splitCommand)).toEqual(['a\nb']);
    expect((await slotwise([...url, 'scan', 'a*', '--null'])).stdout).toBe('a\nb\0');
  });

  test('it stops quietly at --limit, or when its reader goes', async () => {
    await server.call('DEBUG', 'POPULATE', '200000');
    expect((await slotwise([...url, 'scan', '--limit', '3'])).lines).toHaveLength(3);
    const { child, done } = start([...url, 'scan']);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await done).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('scripts load', () => {
  const source = '-- café\nreturn [[a\nb]]\n';

  test('however a file was saved, it has the SHA of the clean one', async () => {
    const crlf = `\ufeff${source.replaceAll('\n', '\r\n')}`;
    const forms = [
      source,
      crlf,
      Buffer.from(crlf, 'utf16le'),
      Buffer.from(source, 'utf16le').swap16(),
    ];
    const files = forms.map((form, at) => save(form, `${at}.lua`));
    const { json } = await slotwise([...url, 'scripts', 'load', ...files, '--json']);
    expect(await server.call('EVALSHA', json()[0].sha, '0')).toBe('a\nb');
    const sha = await server.call('SCRIPT', 'LOAD', source);
    expect(json()).toMatchObject(files.map((file) => ({ file, sha })));
  });

  test.each([
    ['local a = 1\nreturn a +* 2', 1, 'bad.lua, line 2: unexpected symbol'],
    [Buffer.from(`\n${source}`, 'latin1'), 2, 'bad.lua, line 2: This is not UTF-8'],
    ['\n', 2, 'bad.lua is empty'],
  ])('a bad file is named with its line (%#)', async (content, status, message) => {
    const result = await slotwise([...url, 'scripts', 'load', save(content, 'bad.lua')]);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});

describe.runIf(hasTerminal)('on a terminal', () => {
  test('keys, fields and values are escaped', async () => {
    await server.call('HSET', EVIL, EVIL, EVIL);
    expect((await onTerminal([...url, 'scan']).done).lines).toEqual([`"${ESCAPED}"`]);
    const { lines } = await onTerminal([...url, 'run', '--quoted', 'HGETALL', `"${ESCAPED}"`]).done;
    expect(lines).toEqual([`"${ESCAPED}": "${ESCAPED}"`]);
  });

  test('a report keeps its lines, and nothing else that moves the cursor', async () => {
    await using node = await startFakeNode(([name]) =>
      name === 'INFO' ? '$9\r\na\r\nb\x1b[2J\r\r\n' : undefined,
    );
    const { lines } = await onTerminal([...using({ url: node.address }), 'run', 'INFO']).done;
    expect(lines).toEqual(['a', 'b\\x1b[2J']);
  });

  test('typed lines get a prompt, and survive a refused command', async () => {
    const { child, seen, done } = onTerminal([...url, 'run']);
    await waitFor(() => seen.stdout.includes('> '));
    child.stdin.write('SYNC\nECHO back\n');
    await waitFor(() => seen.stdout.includes('"back"'));
    child.stdin.write('\x04');
    expect((await done).status).toBe(1);
  });
});
