import type { Argument, Key, Reply } from '@slotwise/core-protocol';

declare const result: unique symbol;

/** A Lua script. `Result` is what its author says it returns; it is not checked. */
export interface Script<Result = Reply> {
  readonly source: string;
  readonly sha: string;
  readonly readOnly: boolean;
  readonly [result]?: Result;
}

export type ScriptInput = {
  keys?: readonly Key[] | (Iterable<Key> & object) | undefined;
  args?: readonly Argument[] | (Iterable<Argument> & object) | undefined;
};
