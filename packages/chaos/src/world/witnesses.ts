import { connect, type Socket } from 'node:net';
import { encode, parseStream } from 'slotwise/protocol';
import type { TestServer } from 'slotwise/testing';
import { now } from '../model/clock.ts';
import type { Feed } from '../model/fixtures.ts';
import type { OutsideWrite, Span } from '../model/history.ts';
import type { Scene } from './stage.ts';

const REDIAL_MS = 20;

/** Its span is the time for which its server was a member. */
interface Witness extends Span {
  heard: Set<number>;
  socket?: Socket | undefined;
}

/**
 * A plain subscriber on each server, where servers pass messages on to each other. They show
 * which messages were lost on that way, out of the client's sight.
 */
export class Witnesses implements Disposable {
  private readonly witnesses = new Map<TestServer, Witness>();
  private readonly relayed: Feed[];
  private readonly timer = setInterval(() => this.attend(), REDIAL_MS);
  private isClosed = false;

  constructor(
    private readonly scene: Scene,
    feeds: Feed[],
  ) {
    const { topology } = scene.setup;
    // On a cluster, a shard channel is heard on the node that it is published to.
    this.relayed = feeds.filter(
      ({ method }) =>
        topology === 'endpoint' || (topology === 'cluster' && method !== 'ssubscribe'),
    );
  }

  /** The messages that some server never delivered. */
  unrelayed(writes: OutsideWrite[]): number[] {
    const channels = this.relayed.flatMap(({ channels }) => channels);
    const isMissed = (write: OutsideWrite) =>
      [...this.witnesses.values()].some(
        ({ from, to, heard }) => from <= write.to && write.from <= to && !heard.has(write.serial),
      );
    return writes.filter((w) => channels.includes(w.name) && isMissed(w)).map((w) => w.serial);
  }

  [Symbol.dispose](): void {
    this.isClosed = true;
    clearInterval(this.timer);
    for (const { socket } of this.witnesses.values()) socket?.destroy();
  }

  private attend(): void {
    if (this.relayed.length === 0) return;
    for (const node of this.scene.network.proxies.keys()) {
      const witness = this.witnesses.get(node) ?? { from: now(), to: 0, heard: new Set() };
      this.witnesses.set(node, witness);
      witness.to = now();
      // The link ends whenever its server does.
      if (!witness.socket) this.listen(node, witness).catch(() => {});
    }
  }

  private async listen(node: TestServer, witness: Witness): Promise<void> {
    // A stopped server's port may belong to another program by now.
    if (!(await node.isLive()) || witness.socket || this.isClosed) return;
    const socket = (witness.socket = connect(node.port, node.host));
    for (const { method, name } of this.relayed) {
      socket.write(encode([method, this.scene.setup.namespace + name]));
    }
    try {
      for await (const frame of parseStream(socket)) {
        // An error, such as BUSY, has left it unsubscribed.
        if (!Array.isArray(frame)) return;
        if (typeof frame.at(-1) === 'string') witness.heard.add(Number(frame.at(-1)));
      }
    } finally {
      socket.destroy();
      witness.socket = undefined;
    }
  }
}
