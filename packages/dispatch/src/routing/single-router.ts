import type { Endpoint, Node } from '@slotwise/pool';
import type { Router, RouterHost } from './router.ts';

export class SingleRouter implements Router {
  readonly mode = 'standalone';
  private readonly node: Node;

  constructor(host: RouterHost, endpoint: Endpoint) {
    this.node = host.createNode(endpoint.address, endpoint, 'primary');
  }

  start(): Promise<void> {
    return this.node.ready();
  }

  nodes(): Node[] {
    return [this.node];
  }

  slotOf(): number {
    return 0;
  }

  anySlot(): number {
    return 0;
  }

  nodeFor(): Node {
    return this.node;
  }

  refresh(): Promise<void> {
    return Promise.resolve();
  }
}
