import type { ReplyError } from '@slotwise/core-protocol';
import { causeOfAbort, isRefusal } from '../requests/block.ts';

/** What a server says of a command as it is queued, and would say of it alone too. */
const OWN_FAULT = /^(NOPERM|ERR (unknown|wrong number of arguments))/i;

/** Why a block was aborted. */
interface Blame {
  /** For each member, and then for the fence: its own fault, if it has one. */
  faults: (ReplyError | undefined)[];
  /** What stood in the way of them all, if anything did. */
  obstacle: ReplyError | undefined;
}

/** `widths` counts each member's commands, and `errors` holds those before EXEC by position. */
export function blame(
  exec: ReplyError,
  widths: readonly number[],
  errors: ReadonlyMap<number, ReplyError>,
): Blame {
  const hidden = causeOfAbort(exec);
  const isOwn = (error: ReplyError) => OWN_FAULT.test(error.message) && !isRefusal(hidden);
  let at = 0;
  const faults = [...widths, 1].map((width) => {
    let fault: ReplyError | undefined;
    for (const end = at + width; at < end; at++) {
      const error = errors.get(at);
      if (error && isOwn(error)) fault ??= error;
    }
    return fault;
  });
  const shared = [...errors].find(([place, error]) => place >= 0 && !isOwn(error))?.[1];
  return { faults, obstacle: shared ?? (faults.some(Boolean) ? undefined : hidden) };
}
