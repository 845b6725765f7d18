import { keyName } from '@slotwise/core-protocol';
import type { Request } from '../requests/request.ts';

/**
 * The scripts that a lane may send by their SHA. One can be refused alone (NOSCRIPT), and a later
 * command on its keys would then run first. So would the same script, if anyone reloads it between.
 */
export class ScriptGuard {
  private readonly byKey = new Map<string, Request>();

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  static isNeededFor({ shorthand, spec, sendsBody }: Request): boolean {
    return shorthand !== undefined && !spec!.readOnly && !sendsBody;
  }

  /** A script that is not written yet is made to carry its body, so that nothing has to wait. */
  blocks(request: Request): boolean {
    for (const key of request.keyList) {
      const earlier = this.byKey.get(keyName(key));
      if (earlier === undefined) continue;
      if (earlier.stage === 'written' && !earlier.sendsBody) return true;
      earlier.sendsBody = true;
      this.remove(earlier);
    }
    return false;
  }

  add(request: Request): void {
    for (const key of request.keyList) this.byKey.set(keyName(key), request);
  }

  remove(request: Request): void {
    for (const name of request.keyList.map(keyName)) {
      if (this.byKey.get(name) === request) this.byKey.delete(name);
    }
  }
}
