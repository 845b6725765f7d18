import type { Supervisor } from '../time/supervisor.ts';
import type { Request } from './request.ts';

/** Block time counts only from the write, so even an endless block fails if no node takes it. */
export function allowBlockTime(supervisor: Supervisor, request: Request, now: number): void {
  const block = request.block!;
  const { milliseconds, argument, startedAt } = block;
  block.startedAt ??= now;
  if (startedAt === undefined || milliseconds === Infinity) {
    supervisor.restart(request, Math.ceil(request.deadline - now + milliseconds), now);
  } else if (argument) {
    // Sent again, it blocks for what is left, so that its reply still comes in time.
    const left = Math.max(Math.ceil(startedAt + milliseconds - now), 2);
    request.command[argument.at] = left / argument.unit;
  }
}

/** Puts an endless block that lost its node back on the clock. */
export function suspendBlockTime(supervisor: Supervisor, request: Request): void {
  if (request.deadline === Infinity) supervisor.restart(request, request.settings.timeout);
}
