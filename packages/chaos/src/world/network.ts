import { startProxy, type FaultProxy, type TestServer } from 'slotwise/testing';

/** An argument that is a step's id or its token, and nothing else. */
const MARK = /\r\n(\d{7,});?\r\n/g;

/** A fault proxy before each node. */
export class Network implements AsyncDisposable {
  /** The nodes in the cluster now. */
  readonly proxies = new Map<TestServer, FaultProxy>();
  private readonly all: FaultProxy[] = [];
  private readonly byPort = new Map<number, FaultProxy>();

  async add(node: TestServer): Promise<void> {
    const proxy = await startProxy(node);
    this.proxies.set(node, proxy);
    this.byPort.set(node.port, proxy);
    this.all.push(proxy);
  }

  /** Its proxy stays to refuse connections, since another program may get the node's port. */
  remove(node: TestServer): void {
    this.proxies.get(node)?.refuse();
    this.proxies.delete(node);
  }

  /** A replica can be announced a moment before it has a proxy. */
  readonly mapAddress = (announced: { host: string; port: number }) => {
    const { host, port } = this.byPort.get(announced.port) ?? announced;
    return { host, port };
  };

  wire(): Record<string, number[]> {
    const idsSent = ({ sent }: FaultProxy) =>
      Array.from(sent.matchAll(MARK), ([, id]) => Number(id));
    return Object.fromEntries(this.all.map((proxy) => [proxy.address, idsSent(proxy)]));
  }

  async stop(): Promise<void> {
    await Promise.all(this.all.map((proxy) => proxy.stop()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }
}
