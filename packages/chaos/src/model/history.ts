import type { Outcome } from 'slotwise';

export const CALL_KINDS = [
  'append',
  'read',
  'mset',
  'mget',
  'pipeline',
  'transaction',
  'script',
  'watch',
  'updateKey',
  'push',
  'pop',
] as const;

export type CallKind = (typeof CALL_KINDS)[number];

/** Milliseconds on the clock of `performance.now()`. */
export interface Span {
  from: number;
  to: number;
}

/** What one call does to one key. */
export interface Step {
  /** Unique, and rising in call order. A write stores it. */
  id: number;
  /** The id of its call's first step. */
  call: number;
  kind: CallKind;
  action: 'write' | 'read' | 'push' | 'pop';
  key: string;
  began: number;
  /** Its deadline, or when it was aborted. */
  due: number;
  /** Infinity until it settles. */
  settled: number;
  outcome: Outcome | 'ok' | 'unsettled';
  /** The key's length after a write; the text that a read or a pop got. */
  reply?: number | string;
  error?: { code: string; message: string };
}

/** A time in which a primary that was then replaced could answer for data that its replica lacked. */
export interface LossWindow extends Span {
  tags: string[];
}

export interface Fault extends Span {
  name: string;
  target: string;
}

/** All that the checker knows of a run. */
export interface History {
  /** In call order. */
  steps: Step[];
  /** What the servers hold at the end. A queue's items are joined. */
  data: Record<string, string>;
  /** For each node, the ids of the steps that were sent to it, in order of arrival. */
  wire: Record<string, number[]>;
  faults: Fault[];
  lossWindows: LossWindow[];
  /** When this process's event loop did not turn. */
  stalls: Span[];
  /** The tags that took no write after the last fault had healed. */
  unrecovered: string[];
  closedAt: number;
  /** What the client still held after `close()`. */
  leftovers: { sockets: number; timers: number; leases: number; calls: number };
}

/** Ids are long enough to be told from other numbers on the wire, and to be past any key's end. */
export const FIRST_ID = 1_000_000;

export const tokenOf = ({ id }: Pick<Step, 'id'>) => `${id};`;

export const idsIn = (text: string) => text.split(';').filter(Boolean).map(Number);

export const tagOf = (key: string) => key.slice(0, key.indexOf('}') + 1);

export function groupBy<Item, Name>(items: Iterable<Item>, nameOf: (item: Item) => Name) {
  const groups = new Map<Name, Item[]>();
  for (const item of items) {
    const name = nameOf(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}
