import type { ReadFrom } from '@slotwise/dispatch';
import type { Codec } from './codec.ts';

export interface CallOptions {
  /** Milliseconds until a call settles. A blocking command gets its block time on top. */
  timeout?: number;
  /** Where read-only commands go, on a cluster or under Sentinel. */
  readFrom?: ReadFrom;
  /** Rejects a call at once if its node is known to be down or silent, in place of waiting. */
  failFast?: boolean;
  /** Put before every key and channel, exactly as written. */
  namespace?: string;
}

export interface ViewOptions extends CallOptions {
  signal?: AbortSignal;
  /** Lets writes be sent again after a lost connection. */
  idempotent?: boolean;
  /** Bulk replies are Buffers. */
  binary?: boolean;
  /** Integer replies are bigints. */
  bigint?: boolean;
  /** Converts string, hash and list values, and messages. */
  codec?: Codec<unknown>;
  /** Serves reads from a local cache that the server invalidates. */
  cache?: boolean;
}
