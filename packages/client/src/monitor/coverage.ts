import { SlotwiseError } from '@slotwise/core-protocol';
import type { Node } from '@slotwise/pool';
import type { Parts } from '../calls/feature.ts';
import type { Stream } from './stream.ts';
import { Tap, type TapListener } from './tap.ts';

/** Keeps a tap on each node that one monitor is to cover. */
export class Coverage implements TapListener {
  /** Resolves once one node has confirmed, and so has every other that can be reached. */
  readonly confirmed: Promise<void>;
  /** Why the last link failed. */
  setback: Error | undefined;
  private readonly taps = new Map<Node, Tap>();
  private starting: { resolve(): void; reject(error: Error): void } | undefined;

  constructor(
    private readonly parts: Parts<'router' | 'logger'>,
    private readonly stream: Stream,
    private readonly chosen: string | undefined,
  ) {
    this.confirmed = new Promise((resolve, reject) => (this.starting = { resolve, reject }));
  }

  reconcile(): void {
    const nodes = this.wanted();
    if (this.chosen !== undefined && nodes.length === 0) {
      const message = `${this.chosen} is no longer one of the client's nodes.`;
      return this.end(new SlotwiseError('CONNECTION_LOST', message, { node: this.chosen }));
    }
    for (const [node, tap] of this.taps) {
      if (nodes.includes(node)) continue;
      tap.close();
      this.taps.delete(node);
    }
    for (const node of nodes) if (!this.taps.has(node)) this.taps.set(node, new Tap(node, this));
    this.startIfLive();
  }

  /** Ends the monitor for a reason that is no failure once it has started. */
  cancel(reason: Error): void {
    this.starting?.reject(reason);
    this.stream.end();
  }

  close(): void {
    for (const tap of this.taps.values()) tap.close();
    this.taps.clear();
  }

  onConfirmed({ node }: Tap): void {
    if (this.starting) this.startIfLive();
    else this.stream.reportReconnection(node.info);
  }

  onLine({ node }: Tap, line: string): void {
    this.stream.receive(node.info, line);
  }

  onDown({ node }: Tap, error: Error, isLasting: boolean): void {
    this.setback = error;
    if (isLasting) this.starting?.reject(error);
    this.parts.router.suspect?.(node);
    this.startIfLive();
  }

  onRefused(error: SlotwiseError): void {
    if (!this.starting) this.parts.logger?.error({ err: error }, 'a monitor was withdrawn');
    this.end(error);
  }

  private end(error: SlotwiseError): void {
    this.starting?.reject(error);
    this.stream.end(error);
  }

  private wanted(): Node[] {
    const nodes = this.parts.router.nodes();
    if (this.chosen !== undefined) return nodes.filter(({ name }) => name === this.chosen);
    // Shards may be databases of one server, which reports the commands of them all.
    return [...new Map(nodes.toReversed().map((node) => [node.info.address, node])).values()];
  }

  private startIfLive(): void {
    const taps = [...this.taps.values()];
    if (taps.some(({ state, node }) => state === 'opening' && node.isResponsive)) return;
    if (!taps.some(({ state }) => state === 'live')) return;
    this.starting?.resolve();
    this.starting = undefined;
  }
}
