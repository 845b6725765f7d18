import { inspect } from 'node:util';
import type { Command, Reply } from '@slotwise/core-protocol';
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

  pipeline(): BatchBuilder {
    return new BatchBuilder(this.port, this.view, 'any-nodes');
  }

  multi(): BatchBuilder {
    return new BatchBuilder(this.port, this.view, 'transaction');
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
      return this.port.submit(builder.viewFor(view), command, builder.shape(args));
    },
);
