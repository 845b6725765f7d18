import type { Key } from '@slotwise/core-protocol';

export type ScanOptions = {
  /** A glob. */
  match?: Key | undefined;
  /** About how many items the server looks at for each page. */
  count?: number | undefined;
};

export type KeyScanOptions = ScanOptions & {
  /** As TYPE names it: `string`, `hash`, `zset` and so on. */
  type?: string | undefined;
};
