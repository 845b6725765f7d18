import { keySlot, type Key } from '@slotwise/core-protocol';

const SUFFIX = `:slotwise:absent:${Math.random().toString(36).slice(2)}`;

/**
 * A key of this slot that does not exist. While the slot is on the move, a server refuses every
 * block that names such a key. It starts like one of the caller's, so that an ACL allows it too.
 */
export function absentKeyBeside(keys: readonly Key[], slot: number): Key | undefined {
  return keys
    .map((key) =>
      typeof key === 'string' ? key + SUFFIX : Buffer.concat([key, Buffer.from(SUFFIX)]),
    )
    .find((key) => keySlot(key) === slot);
}
