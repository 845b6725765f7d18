import type { Key } from '@slotwise/core-protocol';
import type { Request } from '../requests/request.ts';

/** In a half-moved slot, a server refuses a write on several keys, yet takes one on some of them. */
function maySplit(request: Request): boolean {
  const keys = request.keys as Key[];
  if (request.isReadOnly || !request.carrier.isCluster || request.lane!.node) return false;
  return keys.some((key) => key !== keys[0]);
}

export function mayBeForgotten(request: Request): boolean {
  return request.shorthand !== undefined && !request.sendsBody && !request.isReadOnly;
}

export function isRisky(request: Request): boolean {
  return mayBeForgotten(request) || (Array.isArray(request.keys) && maySplit(request));
}
