import { clock, isSettled, Queue, type Budget } from '@slotwise/pool';
import type { Supervisor } from '../time/supervisor.ts';
import type { Request } from './request.ts';

/** Keeps requests that cannot be routed yet in call order, under their deadlines and a budget. */
export class WaitingRoom<Item extends Request> {
  private readonly queue = new Queue<Item>();

  constructor(
    private readonly supervisor: Supervisor,
    private readonly budget: Budget,
    /** Whether the first in line may go. If not, `advance` must be called once that may change. */
    private readonly mayLeave: (request: Item) => boolean,
    private readonly onLeave: (request: Item) => void,
  ) {}

  get isEmpty(): boolean {
    return this.queue.length === 0;
  }

  requests(): Item[] {
    return this.queue.toArray();
  }

  add(request: Item): void {
    this.supervisor.admit(request);
    if (!request.reserve(this.budget)) return;
    request.stage = 'waiting';
    request.withdraw = this.forgetSettled;
    this.queue.push(request);
    if (this.queue.length === 1) this.advance();
  }

  advance(): void {
    for (let request = this.queue.peek(); request; request = this.queue.peek()) {
      if (!request.settled && !this.mayLeave(request)) return;
      this.queue.shift();
      if (request.settled) continue;
      request.stage = 'new';
      request.withdraw = undefined;
      request.unreserve();
      this.onLeave(request);
    }
  }

  private readonly forgetSettled = () => {
    const wasFirst = this.queue.peek()?.settled;
    this.queue.bury(isSettled);
    // Later, since a whole sweep or abort may be under way, and none of those may be sent.
    if (wasFirst) clock.queueMicrotask(() => this.advance());
  };
}
