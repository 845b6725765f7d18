import type { Endpoint } from '../driver.ts';

export type Fields = Record<string, string>;

/** Runs a script that was made ready beforehand. */
export type RunScript = (keys: string[], args: string[]) => Promise<unknown>;

/** One client of a cluster, as applications use it. As in `Driver`, replies are the client's own. */
export interface AppDriver {
  /** HSET and INCR, in MULTI. */
  saveAndCount(key: string, fields: Fields, counter: string): Promise<unknown>;
  /** HSET and EXPIRE, in MULTI. */
  saveAndExpire(key: string, fields: Fields, seconds: number): Promise<unknown>;
  /** Reads the `at`th command's reply from a transaction's. */
  resultOf(replies: unknown, at: number): unknown;
  script(source: string, keyCount: number): Promise<RunScript>;
  /** Adds an entry whose one field is `body`, and trims to about `maxLength`. */
  xadd(key: string, body: string, maxLength: number): Promise<unknown>;
  /** Takes one new entry, without blocking. */
  xreadgroup(key: string, group: string, consumer: string): Promise<unknown>;
  /** Reads the entry from a reply of `xreadgroup`. */
  entryOf(reply: unknown): { id: string; body: unknown } | undefined;
  xack(key: string, group: string, id: string): Promise<unknown>;
}

export type Mget = (keys: string[]) => Promise<unknown>;

/** The two ways in which the application workloads connect. */
export interface AppClient {
  cluster(nodes: Endpoint[]): Promise<AppDriver>;
  single(server: Endpoint): Promise<Mget>;
}

export function itemOf(replies: unknown, at: number): unknown {
  return (replies as unknown[] | null)?.[at];
}
