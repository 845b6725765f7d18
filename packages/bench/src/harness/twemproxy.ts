import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { connect, createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { waitFor } from 'slotwise/testing';
import type { Endpoint } from '../drivers/driver.ts';

const host = '127.0.0.1';

async function twoFreePorts(): Promise<[number, number]> {
  const servers = [createServer(), createServer()];
  await Promise.all(servers.map((server) => once(server.listen(0, host), 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports as [number, number];
}

/** Starts twemproxy before these servers. Resolves to nothing if it is not installed. */
export async function startTwemproxy(
  shards: Endpoint[],
): Promise<(Endpoint & AsyncDisposable) | undefined> {
  const [port, statsPort] = await twoFreePorts();
  const directory = await mkdtemp(join(tmpdir(), 'slotwise-twemproxy-'));
  const config = join(directory, 'nutcracker.yml');
  const lines = [
    'bench:',
    `  listen: ${host}:${port}`,
    '  redis: true',
    '  preconnect: true',
    '  distribution: ketama',
    '  servers:',
    ...shards.map((shard, at) => `    - ${shard.host}:${shard.port}:1 shard${at}`),
  ];
  await writeFile(config, `${lines.join('\n')}\n`);
  const child = spawn('nutcracker', ['-c', config, '-a', host, '-s', String(statsPort)], {
    stdio: 'ignore',
    // Debian installs it outside an ordinary user's PATH.
    env: { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` },
  });
  const stop = () => child.kill('SIGKILL');
  process.once('exit', stop);
  try {
    await once(child, 'spawn');
    await waitFor(
      async () => {
        const probe = connect(port, host);
        await once(probe, 'connect');
        return probe.destroy();
      },
      { description: 'twemproxy to listen' },
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  } finally {
    await rm(directory, { recursive: true });
  }
  return { host, port, [Symbol.asyncDispose]: () => Promise.resolve(void stop()) };
}
