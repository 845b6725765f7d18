import { AsyncResource } from 'node:async_hooks';
import { tracingChannel } from 'node:diagnostics_channel';
import type { Command, SlotwiseError } from '@slotwise/core-protocol';
import { Group } from '@slotwise/dispatch';
import { clock } from '@slotwise/pool';
import type { Feature, Parts } from '../calls/feature.ts';
import type { Call, View } from '../calls/view.ts';
import type { CommandTrace } from '../contract/trace.ts';

type Needs = Parts<'router' | 'table' | 'options'>;

const channel = tracingChannel<unknown, CommandTrace>('slotwise:command');
const { start, end, asyncStart, asyncEnd, error: errors } = channel;

const MAY_HOLD_SECRETS = /^(AUTH|HELLO|MIGRATE|ACL|CONFIG|SENTINEL)\b/;

function isTracing(): boolean {
  return (
    start.hasSubscribers ||
    asyncEnd.hasSubscribers ||
    asyncStart.hasSubscribers ||
    end.hasSubscribers ||
    errors.hasSubscribers
  );
}

function describe({ router, table, options }: Needs, call: Call): CommandTrace {
  const members = call instanceof Group ? call.members : undefined;
  const commands = (members ?? [call]).map(({ command }) => command);
  const names = commands.map((command) => table.labelOf(command));
  const shown = (command: Command, at: number) =>
    MAY_HOLD_SECRETS.test(names[at]!) ? names[at]!.split(' ') : command.slice();
  return {
    command: members ? 'MULTI' : names[0]!,
    mode: router.mode,
    members: members && names,
    arguments: options.traceArguments ? commands.map(shown) : undefined,
    node: undefined,
    attempts: 0,
  };
}

function traceOne(parts: Needs, call: Call, proceed: () => void): void {
  const context = describe(parts, call);
  const caller = new AsyncResource('slotwise:command');
  const finish = (error?: SlotwiseError) => {
    const { node, attempts } = call;
    context.attempts = attempts;
    if (node) {
      const { address, database } = node.endpoint;
      context.node = { name: node.name, address, database };
    }
    if (error) context.error = error;
    // Always after `end`, and in the caller's async context, not the socket's.
    clock.queueMicrotask(() =>
      caller.runInAsyncScope(() => {
        if (error) errors.publish(context);
        asyncStart.publish(context);
        asyncEnd.publish(context);
      }),
    );
  };
  const { resolve, reject } = call.sinks();
  call.resolve = (reply, index) => {
    finish();
    resolve(reply, index);
  };
  call.reject = (error, index) => {
    finish(error as SlotwiseError);
    reject(error, index);
  };
  start.runStores(context, () => {
    proceed();
    end.publish(context);
  });
}

/** Publishes each call's events around its way in. A pipeline's members are traced one by one. */
export function tracing(parts: Needs & Parts<'hooks'>): Feature {
  function enter(call: Call, proceed: () => void): void {
    if (!(call instanceof Group) || call.isTransaction) return traceOne(parts, call, proceed);
    for (const member of (call as Group<View>).members)
      if (!member.settled) traceOne(parts, member, () => {});
    proceed();
  }
  parts.hooks.entry.push({ sees: isTracing, enter });
  return {};
}
