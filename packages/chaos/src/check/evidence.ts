import { groupBy, idsIn, tagOf, type History, type Step } from '../model/history.ts';

export type Rule =
  | 'applied-twice'
  | 'applied-but-not-executed'
  | 'lost-write'
  | 'stray-data'
  | 'torn-transaction'
  | 'wrong-reply'
  | 'out-of-order'
  | 'late'
  | 'unexpected-error'
  | 'leak'
  | 'too-little';

export type Excuse = 'failover' | 'unknown-pop' | 'refused-then-accepted' | 'resent-read' | 'stall';

export interface Finding {
  rule: Rule;
  message: string;
  /** Set if the contract allows it. */
  excuse?: Excuse | undefined;
}

export const nameOf = ({ kind, id, key }: Step) => `${kind} ${id} on ${key}`;

/** A history, indexed for the rules. */
export class Evidence {
  /** Each key's steps, in call order. */
  readonly byKey: Map<string, Step[]>;
  readonly byCall: Map<number, Step[]>;
  /** Each id that is stored in a key at the end, or that a pop took from it. */
  readonly stored = new Map<string, number[]>();
  private readonly sends: Map<number, { id: number; node: string; place: number }[]>;

  constructor(readonly history: History) {
    const { steps, data, wire } = history;
    this.byKey = groupBy(steps, ({ key }) => key);
    this.byCall = groupBy(steps, ({ call }) => call);
    for (const key of new Set([...this.byKey.keys(), ...Object.keys(data)])) {
      const popped = this.popsOf(key).map(({ reply }) => reply ?? '');
      this.stored.set(key, idsIn([...popped, data[key] ?? ''].join('')));
    }
    const sends = Object.entries(wire).flatMap(([node, ids]) =>
      ids.map((id, place) => ({ id, node, place })),
    );
    this.sends = groupBy(sends, ({ id }) => id);
  }

  popsOf(key: string): Step[] {
    return this.byKey.get(key)?.filter(({ action }) => action === 'pop') ?? [];
  }

  timesApplied({ key, id }: Step): number {
    return this.stored.get(key)!.filter((each) => each === id).length;
  }

  sendsOf({ id }: Step): { node: string; place: number }[] {
    return this.sends.get(id) ?? [];
  }

  /** Excuses a step that a primary may have answered from data that its successor never had. */
  failoverExcuse({ key, began, settled }: Step): Excuse | undefined {
    const isAtRisk = this.history.lossWindows.some(
      ({ tags, from, to }) => began <= to && settled >= from && tags.includes(tagOf(key)),
    );
    return isAtRisk ? 'failover' : undefined;
  }
}
