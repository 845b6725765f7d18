import { connect, type Socket } from 'node:net';
import { performance } from 'node:perf_hooks';
import { setImmediate, setTimeout } from 'node:timers';
import type { Endpoint } from './ports.ts';

/** The faults in force. Shared by a proxy and all its links. */
export interface Faults {
  paused: boolean;
  replyDelay: number;
  replyChunk: number;
}

const HIGH_WATER = 1 << 20;

/** Carries one direction of a link, in order, with backpressure. */
class Lane {
  readonly #from: Socket;
  readonly #to: Socket;
  readonly #faults: () => Faults;
  /** `bytes` is null for the end of the stream, which waits its turn too. */
  readonly #queue: { bytes: Buffer | null; due: number }[] = [];
  #queuedBytes = 0;
  #waiting = false;

  constructor(from: Socket, to: Socket, faults: () => Faults) {
    this.#from = from;
    this.#to = to;
    this.#faults = faults;
    to.on('drain', () => this.flush());
  }

  push(bytes: Buffer | null): void {
    this.#queue.push({ bytes, due: performance.now() + this.#faults().replyDelay });
    this.#queuedBytes += bytes?.length ?? 0;
    if (this.#queuedBytes > HIGH_WATER) this.#from.pause();
    this.flush();
  }

  flush(): void {
    const { paused, replyChunk } = this.#faults();
    while (!paused && !this.#waiting && !this.#to.destroyed && !this.#to.writableNeedDrain) {
      const next = this.#queue[0];
      if (!next) return void this.#from.resume();
      const early = next.due - performance.now();
      if (early > 0) return this.#wait((proceed) => setTimeout(proceed, early).unref());
      if (!next.bytes) return this.#to.destroySoon();
      const piece = next.bytes.subarray(0, replyChunk);
      this.#to.write(piece);
      this.#queuedBytes -= piece.length;
      next.bytes = next.bytes.subarray(piece.length);
      if (next.bytes.length === 0) this.#queue.shift();
      // A turn of the event loop lets the reader see each piece by itself.
      else this.#wait(setImmediate);
    }
  }

  #wait(schedule: (proceed: () => void) => void): void {
    this.#waiting = true;
    schedule(() => {
      this.#waiting = false;
      this.flush();
    });
  }
}

/** One client's connection through the proxy. */
export class ProxyLink {
  readonly #client: Socket;
  readonly #server: Socket;
  readonly #lanes: Lane[];
  #state: 'open' | 'cut-on-reply' | 'silent' = 'open';

  constructor(
    client: Socket,
    target: Endpoint,
    faults: Faults,
    onRequest: (bytes: Buffer) => void,
  ) {
    const server = connect({ host: target.host, port: target.port, noDelay: true });
    const held = () => faults.paused || this.#state === 'silent';
    const requests = new Lane(client, server, () => ({
      paused: held(),
      replyDelay: 0,
      replyChunk: Infinity,
    }));
    const replies = new Lane(server, client, () => ({ ...faults, paused: held() }));
    this.#client = client;
    this.#server = server;
    this.#lanes = [requests, replies];

    client.on('data', (bytes: Buffer) => {
      if (this.#state !== 'silent') onRequest(bytes);
      requests.push(bytes);
    });
    server.on('data', (bytes: Buffer) => {
      if (this.#state === 'cut-on-reply') this.destroy();
      else replies.push(bytes);
    });
    client.on('error', () => {}).on('close', () => requests.push(null));
    server.on('error', () => {}).on('close', () => replies.push(null));
  }

  /** Calls back when both of its sockets are closed. */
  onClosed(callback: () => void): void {
    let open = 2;
    for (const socket of [this.#client, this.#server]) {
      socket.on('close', () => --open === 0 && callback());
    }
  }

  get isOpen(): boolean {
    return !this.#client.destroyed;
  }

  flush(): void {
    for (const lane of this.#lanes) lane.flush();
  }

  cutOnReply(): void {
    this.#state = 'cut-on-reply';
  }

  silence(): void {
    this.#state = 'silent';
  }

  destroy(): void {
    this.#client.destroy();
    this.#server.destroy();
  }
}
