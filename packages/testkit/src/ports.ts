import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer, type AddressInfo, type Server } from 'node:net';
import type { PortOptions } from './options.ts';

export const HOST = '127.0.0.1';

// Both a port and its cluster bus port lie below the range that outgoing connections draw from.
const FIRST_PORT = 10_000;
const LAST_PORT = 65_535;
const BUS_OFFSET = 10_000;
const ATTEMPTS = 100;

export type Endpoint = {
  readonly host: string;
  readonly port: number;
};

interface ReservedPort {
  readonly port: number;
  release(): void;
}

/**
 * Holding the UDP port of the same number keeps test kits in other processes off a TCP port, even
 * while its server is killed and waits for a restart.
 */
async function claim(port: number, needsBus: boolean): Promise<ReservedPort> {
  const socket = createSocket('udp4');
  try {
    await once(socket.bind({ port, address: HOST, exclusive: true }), 'listening');
    await probe(port);
    if (needsBus) await probe(port + BUS_OFFSET);
    socket.unref();
    return { port, release: () => void socket.close() };
  } catch (error) {
    socket.close();
    throw error;
  }
}

/** Finds a free TCP port whose bus port is free too. */
async function claimAny(): Promise<ReservedPort> {
  let cause: unknown;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    try {
      return await claim(randomInt(FIRST_PORT, FIRST_PORT + BUS_OFFSET), true);
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Found no free port on ${HOST} in ${ATTEMPTS} tries`, { cause });
}

export async function reservePort(
  { port, strictPort = true }: PortOptions = {},
  needsBus = false,
): Promise<ReservedPort> {
  if (port === undefined) return claimAny();
  const last = needsBus ? LAST_PORT - BUS_OFFSET : LAST_PORT;
  if (!Number.isInteger(port) || port < 1 || port > last) {
    throw new RangeError(`port must be an integer from 1 to ${last}, not ${port}`);
  }
  try {
    return await claim(port, needsBus);
  } catch (cause) {
    if (!strictPort) return claimAny();
    const { code, port: refused = port } = cause as NodeJS.ErrnoException & { port?: number };
    const role = refused === port ? '' : `, the cluster bus of port ${port},`;
    const problem = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new Error(`Port ${refused}${role} ${problem}`, { cause });
  }
}

/** Listens on loopback, by default on any free port, and resolves to the port. */
export async function listen(server: Server, port = 0): Promise<number> {
  await once(server.listen({ port, host: HOST, exclusive: true }), 'listening');
  return (server.address() as AddressInfo).port;
}

export function stopListening(server: Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()));
}

async function probe(port: number): Promise<void> {
  const server = createServer((socket) => socket.destroy());
  await listen(server, port);
  await stopListening(server);
}
