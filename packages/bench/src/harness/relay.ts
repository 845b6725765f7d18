import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import type { Endpoint } from '../drivers/driver.ts';

const host = '127.0.0.1';

export interface Relay extends Endpoint {
  /** How many connections it has made to its server. */
  dialled(): number;
  stop(): void;
}

/** A TCP proxy that passes requests on at once, and replies when `later` says so. */
export async function startRelay(
  target: Endpoint,
  later: (action: () => void) => void,
): Promise<Relay> {
  const sockets = new Set<Socket>();
  let dialled = 0;
  const listener = createServer({ noDelay: true }, (client) => {
    dialled++;
    const server = connect({ host: target.host, port: target.port, noDelay: true });
    for (const socket of [client, server]) {
      sockets.add(socket);
      // An error is followed by `close`, which the other side is told of.
      socket.on('error', () => {}).on('close', () => sockets.delete(socket));
    }
    // No backpressure: what is in flight is bounded by a workload's callers.
    client.on('data', (bytes) => server.write(bytes)).on('close', () => server.end());
    server.on('data', (bytes) => later(() => client.write(bytes)));
    server.on('close', () => later(() => client.end()));
  });
  await once(listener.listen(0, host), 'listening');
  return {
    host,
    port: (listener.address() as AddressInfo).port,
    dialled: () => dialled,
    stop() {
      listener.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
