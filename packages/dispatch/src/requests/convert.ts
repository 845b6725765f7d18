import { setField, type Reply, type ReplyMap } from '@slotwise/core-protocol';

interface Reading {
  readonly binary: boolean;
  readonly bigint: boolean;
}

/** A reply that was parsed for several callers at once, as one of them would have had it alone. */
export function convert(reply: Reply, parsed: Reading, wanted: Reading): Reply {
  if (parsed.binary === wanted.binary && parsed.bigint === wanted.bigint) return reply;
  if (typeof reply === 'bigint') {
    return wanted.bigint || !Number.isSafeInteger(Number(reply)) ? reply : Number(reply);
  }
  if (Buffer.isBuffer(reply)) return wanted.binary ? reply : reply.toString();
  if (Array.isArray(reply)) return reply.map((item) => convert(item, parsed, wanted));
  if (reply === null || typeof reply !== 'object' || reply instanceof Error) return reply;
  const map: ReplyMap = {};
  for (const [field, value] of Object.entries(reply))
    setField(map, field, convert(value, parsed, wanted));
  return map;
}

export function holds(reply: Reply, wanted: Reply): boolean {
  if (typeof reply !== 'object' || reply === null || Buffer.isBuffer(reply)) return false;
  if (reply instanceof Error) return reply === wanted;
  return Object.values(reply).some((item) => holds(item, wanted));
}
