import { inspect } from 'node:util';
import { limitArguments, type Command, type Reply } from '@slotwise/core-protocol';
import type { Port } from '../calls/port.ts';
import type { View } from '../calls/view.ts';
import { installCommands } from '../commands/install.ts';
import type { Script, ScriptInput } from '../contract/script.ts';
import { scriptDraft } from '../scripts/script.ts';
import { BatchBuilder } from './batch.ts';

/** The ways to send commands that a client and a leased connection share. */
export class Sender {
  constructor(
    readonly port: Port,
    readonly view: View,
  ) {}

  q(command: Command): Promise<Reply> {
    return this.port.send(this.view, command);
  }

  qp(commands: readonly Command[]): Promise<Reply[]> {
    return this.port.sendBatch(this.view, 'one-node', commands);
  }

  transaction(commands: readonly Command[]): Promise<Reply[]> {
    return this.port.sendBatch(this.view, 'transaction', commands);
  }

  pipeline(commands?: unknown): BatchBuilder {
    return new BatchBuilder(this.port, this.view, 'any-nodes').startWith('pipeline', commands);
  }

  multi(commands?: unknown): BatchBuilder {
    return new BatchBuilder(this.port, this.view, 'transaction').startWith('multi', commands);
  }

  run(script: Script<unknown>, input?: ScriptInput): Promise<unknown> {
    try {
      const { view, command, shape, shorthand } = scriptDraft(this.view, script, input);
      return this.port.submit(view, command, shape, shorthand);
    } catch (error) {
      return Promise.reject(error as Error);
    }
  }

  /** Options and queued commands may hold secrets. */
  toJSON(): object {
    return { namespace: this.view.namespace };
  }

  [inspect.custom](): object {
    return this.toJSON();
  }
}

limitArguments(Sender.prototype, {
  rejects: { q: 1, qp: 1, transaction: 1, run: 2 },
  throws: { pipeline: 1, multi: 1 },
});

installCommands(
  Sender.prototype,
  (builderOf) =>
    function (...args) {
      const { view } = this;
      const builder = builderOf();
      let command;
      try {
        command = builder.command(view, args);
      } catch (error) {
        return Promise.reject(error as Error);
      }
      if (command === undefined) return this.port.answer(view, builder.emptyAnswer!(view.bigint));
      return this.port.submit(builder.viewFor(view), command, builder.shape(args));
    },
);
