import { execFileSync } from 'node:child_process';
import { startCluster, startServer, waitFor, type TestCluster } from 'slotwise/testing';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { slotwise, start, using } from './binary.ts';
import { needsTerminal, openTerminal } from './terminal.ts';

let cluster: TestCluster;
let top: string[];
beforeAll(async () => {
  cluster = await startCluster({ replicas: 1 });
  top = ['--cluster', cluster.addresses[0]!, 'top', '--interval', '100'];
});
afterAll(() => cluster.stop());

/** The samples of a `top` that runs until the test is over. */
function follow(target: string[]) {
  const { child, seen } = start([
    ...target,
    'top',
    '--json',
    '--interval',
    '100',
    '--count',
    '9999',
  ]);
  onTestFinished(() => void child.kill());
  return () =>
    seen.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line).nodes);
}

test('without a terminal it prints one plain table, and ends', async () => {
  const { status, lines } = await slotwise(top);
  expect(status).toBe(0);
  expect(lines[0]).toMatch(/^NODE +ROLE +OPS\/S +MEMORY +OF MAX +HITS +CLIENTS +LAG$/);
  expect(lines.filter((line) => /primary +\d+ +[\d.]+ [KM]iB/.test(line))).toHaveLength(3);
  expect(lines.filter((line) => /replica .* \d+ B$/.test(line))).toHaveLength(3);
});

test('the hit ratio covers the time since the last sample', async () => {
  await using server = await startServer();
  await server.call('SET', 'k', 'v');
  await server.call('GET', 'k');
  const samples = follow(using({ url: server.url, namespace: 'app:' }));
  await waitFor(() => samples().length > 0);
  await server.call('MGET', 'k', 'x', 'y', 'z');
  const ratios = () => samples().flatMap(([{ hitRatio }]) => hitRatio ?? []);
  await expect.poll(ratios).toEqual([1, 0.25]);
});

test("a single server's replica shows how far it is behind", async () => {
  await using primary = await startServer();
  await using replica = await startServer({
    config: { replicaof: `${primary.host} ${primary.port}` },
  });
  await waitFor(async () => (await replica.info('replication')).master_link_status === 'up');
  await replica.freeze();
  await primary.call('SET', 'k', 'x'.repeat(50_000));
  const { nodes } = (await slotwise(['-u', primary.url, 'top', '--json'])).json();
  expect(nodes[1]).toMatchObject({ node: replica.address, role: 'replica', memory: null });
  expect(nodes[1].lagBytes).toBeGreaterThan(50_000);
});

describe('on a terminal', () => {
  needsTerminal();

  /** With the terminal's name and settings printed before, and the settings again after. */
  function openTop(columns: number, rows: number) {
    const around = (command: string) =>
      `stty cols ${columns} rows ${rows}; tty; stty -g; sh -c 'echo pid $$; exec "$@"' sh ${command}; echo status $?; stty -g`;
    const terminal = openTerminal(top, { around });
    const lastFrame = () =>
      terminal.seen.stdout
        .split('\x1b[H')
        .at(-2)!
        .split('\x1b[2K')
        .slice(1)
        .map((line) => line.split('\r')[0]!);
    return { ...terminal, lastFrame };
  }

  test.each(['q', '\x03', 'SIGTERM'])('%j gives the terminal back as it was', async (how) => {
    const { sees, press, done } = openTop(100, 24);
    const [, settings, pid] = /\n(\S+)\npid (\d+)/.exec(await sees(/6 nodes[^]*q quits/))!;
    if (how === 'SIGTERM') process.kill(Number(pid), how);
    else press(how);
    const { stdout } = await done;
    expect(stdout).toContain('\x1b[?1049h');
    expect(stdout.split('\x1b[?25h\x1b[?1049l')[1]).toBe(`status 0\r\n${settings}\r\n`);
  });

  test('it fits a small terminal, scrolls, and follows a resize', async () => {
    const { sees, press, lastFrame } = openTop(40, 6);
    const device = /\/dev\/\S+/.exec(await sees(/(1-3 of 6[^]*){2}/))![0];
    expect(lastFrame()).toHaveLength(6);
    expect(lastFrame()[1]).toMatch(/^NODE +OPS\/S +MEMORY/);
    expect(Math.max(...lastFrame().map((line) => line.length))).toBeLessThanOrEqual(40);
    press('jjjjj');
    await sees(/4-6 of 6/);
    execFileSync('stty', ['-F', device, 'cols', '100', 'rows', '24']);
    await expect.poll(lastFrame).toHaveLength(9);
    expect(lastFrame()[1]).toContain('CLIENTS');
  });

  test('a node that freezes is shown as down, and recovers', async () => {
    const { sees, lastFrame } = openTop(100, 24);
    await sees(/6 nodes/);
    const node = cluster.nodes[4]!;
    await node.freeze();
    await expect
      .poll(() => lastFrame().join('\n'))
      .toMatch(new RegExp(`1 down[^]*${node.address} +replica +down`));
    await node.thaw();
    await expect.poll(() => lastFrame().join()).not.toContain('down');
  });
});

test('without a terminal, a dead node is named and is status 1', async () => {
  const node = cluster.nodes[5]!;
  await node.kill();
  const { status, stdout, stderr } = await slotwise(top);
  expect(stdout).toMatch(new RegExp(`${node.address} +replica +down`));
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(node.address) });
});
