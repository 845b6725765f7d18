import { clock, type Node } from '@slotwise/pool';
import type { Shard } from './topology.ts';

const POLL_MS = 40;
const ANSWER_MS = 1000;

/**
 * While a primary does not answer, watches its replicas for a promotion. ROLE is far cheaper than
 * a slot map, so it can be asked often, and it leaves a connection open to the successor.
 */
export class SuccessionWatch {
  private timer: NodeJS.Timeout | undefined;
  private readonly asked = new Set<Node>();
  private readonly refusing = new WeakSet<Node>();

  constructor(
    private readonly shards: () => Iterable<Shard>,
    private readonly onPromoted: (node: Node) => void,
  ) {}

  start(): void {
    this.timer ??= clock.setInterval(() => this.poll(), POLL_MS).unref();
  }

  stop(): void {
    clock.clearInterval(this.timer);
    this.timer = undefined;
  }

  private poll(): void {
    const heirs = [...this.shards()].flatMap(({ primary, replicas }) =>
      primary.isResponsive ? [] : replicas,
    );
    if (heirs.length === 0) this.stop();
    for (const node of heirs) {
      if (node.isResponsive && !this.asked.has(node) && !this.refusing.has(node))
        void this.ask(node);
    }
  }

  private async ask(node: Node): Promise<void> {
    this.asked.add(node);
    try {
      const role = await node.call(['ROLE'], ANSWER_MS);
      if (Array.isArray(role) && role[0] === 'master') this.onPromoted(node);
    } catch (error) {
      // Refreshes find the successor too, a little later.
      if (/^(NOPERM|ERR) /.test((error as Error).message)) this.refusing.add(node);
    }
    this.asked.delete(node);
  }
}
