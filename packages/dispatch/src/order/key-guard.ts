import { keyName } from '@slotwise/core-protocol';
import type { Request } from '../requests/request.ts';

const idsOf = (request: Request) => [...new Set(request.keyList.map(keyName))].sort();

/**
 * The multi-key writes that a cluster slot has under way. In a half-migrated slot the server
 * refuses such a write (TRYAGAIN) yet accepts a later command on just one of its keys, so that
 * command has to wait. One on the very same keys meets the same fate, and need not.
 */
export class KeyGuard {
  private readonly byKey = new Map<string, { keyCount: number; requests: Set<Request> }>();

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  static isNeededFor(request: Request): boolean {
    return Array.isArray(request.keys) && !request.isReadOnly;
  }

  blocks(request: Request): boolean {
    const ids = idsOf(request);
    const groups = ids.map((id) => this.byKey.get(id));
    const group = groups.find(Boolean);
    if (!group) return false;
    return groups.some((each) => each !== group) || group.keyCount !== ids.length;
  }

  add(request: Request): void {
    const ids = idsOf(request);
    if (ids.length < 2) return;
    const group = this.byKey.get(ids[0]!) ?? { keyCount: ids.length, requests: new Set() };
    group.requests.add(request);
    for (const id of ids) this.byKey.set(id, group);
  }

  remove(request: Request): void {
    const ids = idsOf(request);
    const group = this.byKey.get(ids[0]!);
    if (!group?.requests.delete(request) || group.requests.size > 0) return;
    for (const id of ids) this.byKey.delete(id);
  }
}
