import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** One address before a target that can change. Links stay where they were made, as under DNS. */
export class Forwarder implements AsyncDisposable {
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer({ noDelay: true }, (client) => {
    const { host, port } = this.target;
    const upstream = connect({ host, port, noDelay: true });
    this.carry(client, upstream);
    this.carry(upstream, client);
  });

  constructor(public target: { host: string; port: number }) {}

  /** Resolves to its address, a free port on loopback. */
  async listen(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    for (const socket of this.sockets) socket.destroy();
    await new Promise((resolve) => this.server.close(resolve));
  }

  private carry(from: Socket, to: Socket): void {
    this.sockets.add(from);
    from.pipe(to);
    from.on('error', () => {});
    from.on('close', () => {
      this.sockets.delete(from);
      to.destroySoon();
    });
  }
}
