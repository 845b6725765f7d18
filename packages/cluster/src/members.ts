import { isIP } from 'node:net';
import type { RouterHost } from '@slotwise/dispatch';
import {
  clock,
  formatLocation,
  mappedLocation,
  type AddressMapper,
  type Endpoint,
  type Node,
} from '@slotwise/pool';
import type { Announced } from './slot-map.ts';

/** How long a node that only redirects have named is kept. It may be importing its first slot. */
const GUEST_MS = 10_000;

/** One node for each address that the cluster has named. */
export class Members {
  private readonly byAddress = new Map<string, Node>();
  private readonly hosts = new WeakMap<Node, string>();
  private readonly guestUntil = new WeakMap<Node, number>();

  constructor(
    private readonly host: RouterHost,
    private readonly mapAddress: AddressMapper | undefined,
  ) {}

  /** The host that the cluster knows the node by, before `mapAddress`. */
  hostOf(node: Node): string {
    return this.hosts.get(node)!;
  }

  /** The node at this address. A new one takes the seed's settings, and dials when first used. */
  resolve(announced: Announced, answeringHost: string, seed: Endpoint): Node {
    const host = announced.host || answeringHost;
    const location = mappedLocation({ host, port: announced.port }, this.mapAddress);
    const address = formatLocation(location);
    let node = this.byAddress.get(address);
    if (!node) {
      const hostname = announced.hostname ?? (isIP(host) ? undefined : host);
      node = this.host.createNode(address, seed.sibling(location, hostname), 'primary');
      this.byAddress.set(address, node);
      this.hosts.set(node, host);
    }
    return node;
  }

  keepAsGuest(node: Node): void {
    this.guestUntil.set(node, clock.now() + GUEST_MS);
  }

  /** Closes every node but these and the guests that still answer. */
  retireAllBut(kept: ReadonlySet<Node>): void {
    const now = clock.now();
    for (const [address, node] of this.byAddress) {
      if (kept.has(node) || (node.isResponsive && (this.guestUntil.get(node) ?? 0) > now)) continue;
      this.byAddress.delete(address);
      node.retire();
    }
  }
}
