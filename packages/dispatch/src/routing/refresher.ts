import { clock, type Node } from '@slotwise/pool';
import type { Operation } from '../time/operation.ts';

/** Four refreshes a second, which leaves room for one urgent one within the limit of five. */
const SPACING_MS = 250;
const URGENT_SPACING_MS = 1000;
const PERIOD_MS = 5000;

/** Resolves to whether a topology was accepted. Never rejects. */
type Refresh = (preferred: Node | undefined) => Promise<boolean>;

/** Decides when a router reads its topology: one refresh at a time, however many are asked for. */
export class Refresher {
  private timer: NodeJS.Timeout | undefined;
  private state: 'stopped' | 'resting' | 'due' | 'running' = 'stopped';
  private isWantedAgain = false;
  private preferred: Node | undefined;
  private lastAt = -Infinity;
  private lastUrgentAt = -Infinity;
  private readonly waiters = new Set<() => void>();

  constructor(private readonly refresh: Refresh) {}

  start(): void {
    if (this.state === 'stopped') this.schedule('resting', PERIOD_MS);
  }

  stop(): void {
    this.state = 'stopped';
    clock.clearTimeout(this.timer);
  }

  request(): void {
    if (this.state === 'running') this.isWantedAgain = true;
    else if (this.state === 'resting') this.schedule('due', this.lastAt + SPACING_MS - clock.now());
  }

  /** Refreshes without the usual wait, since this node knows of a promotion. */
  hurry(node: Node): void {
    const now = clock.now();
    this.preferred = node;
    const isWaiting = this.state === 'resting' || this.state === 'due';
    if (!isWaiting || now - this.lastUrgentAt < URGENT_SPACING_MS) return this.request();
    this.lastUrgentAt = now;
    this.schedule('due', 0);
  }

  /** Resolves after a refresh that starts from now on has succeeded, unless the operation ends first. */
  async fresh(operation: Operation): Promise<void> {
    let resolve!: () => void;
    const refreshed = new Promise<void>((done) => this.waiters.add((resolve = done)));
    this.request();
    await operation.wait(refreshed).finally(() => this.waiters.delete(resolve));
  }

  private schedule(state: 'resting' | 'due', delay: number): void {
    this.state = state;
    clock.clearTimeout(this.timer);
    this.timer = clock.setTimeout(() => void this.run(), Math.max(delay, 0)).unref();
  }

  private async run(): Promise<void> {
    const { preferred } = this;
    const waiting = [...this.waiters];
    this.state = 'running';
    this.isWantedAgain = false;
    this.preferred = undefined;
    const isAccepted = await this.refresh(preferred);
    this.lastAt = clock.now();
    if (this.state !== 'running') return;
    // The period varies, so that a fleet of clients does not ask in step.
    this.schedule('resting', PERIOD_MS * (0.75 + Math.random() / 4));
    if (isAccepted) for (const resolve of waiting) resolve();
    if (this.preferred) this.hurry(this.preferred);
    else if (this.isWantedAgain || !isAccepted) this.request();
  }
}
