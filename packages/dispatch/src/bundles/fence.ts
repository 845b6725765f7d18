import { keySlot, type Command, type Key } from '@slotwise/core-protocol';

const ABSENT = `slotwise:absent:${Math.random().toString(36).slice(2)}`;

/**
 * A write that never does anything, since its key does not exist. A server refuses a block that
 * holds it whenever it may refuse another: in a slot on the move, out of memory, or read-only.
 */
export const fenceOn = (absentKey: Key): Command => ['SET', absentKey, '', 'XX'];

/** Only a user who may read and write any key is allowed this one. */
export const ANY_KEY_TRIAL: Command = [...fenceOn(ABSENT), 'GET'];

/** It starts like one of the caller's keys, to be in their slot and allowed by their ACL. */
export function absentKeyBeside(keys: readonly Key[], slot: number | undefined): Key | undefined {
  const suffix = `:${ABSENT}`;
  return keys
    .map((key) =>
      typeof key === 'string' ? key + suffix : Buffer.concat([key, Buffer.from(suffix)]),
    )
    .find((key) => slot === undefined || keySlot(key) === slot);
}
