import type { CommandTable, Spec } from '@slotwise/core-protocol';
import type { Kernel } from '@slotwise/dispatch';
import type { Logger } from '@slotwise/pool';
import type { ClientOptions } from '../contract/client-options.ts';
import type { Client, ClientStats } from '../contract/client.ts';
import type { ViewOptions } from '../contract/view-options.ts';
import type { CallHooks } from './hooks.ts';
import type { Planner } from './planner.ts';
import type { Port } from './port.ts';
import type { View } from './view.ts';

/** What the assembly offers. Each taker names the few that it needs, with `Parts<'a' | 'b'>`. */
export type Parts<Name extends keyof AllParts> = Readonly<Pick<AllParts, Name>>;

export interface AllParts extends Kernel {
  options: ClientOptions;
  logger: Logger | undefined;
  table: CommandTable<Spec>;
  hooks: CallHooks;
  planner: Planner;
  port: Port;
  /** The view that the client's options describe. */
  rootView: View;
  /** For the client's own commands: no namespace, no replicas, no plugins. */
  plainView: View;
  clientOn: (view: View) => Client;
}

/** What a feature adds to the API. It attaches itself to `hooks` and `observe`. */
export interface Feature {
  /** Each becomes a method of every view, gets that view first, and has the client as `this`. */
  methods?: { [Name in keyof Client]?: (view: View, ...args: never[]) => unknown };
  /** Whether they return no promise, and so throw on a surplus argument. Give no parameter a default, as that hides it. */
  isSynchronous?: true;
  /** Hears of each `with()`, and may refuse it by throwing. */
  onView?(options: ViewOptions): void;
  stats?(): Partial<ClientStats>;
}
