import { AsyncResource } from 'node:async_hooks';
import { messageOf, SlotwiseError, type Outcome } from '@slotwise/core-protocol';
import { firedSignal, Group, WaitingRoom } from '@slotwise/dispatch';
import { clock } from '@slotwise/pool';
import type { Feature, Parts } from '../calls/feature.ts';
import type { EntryHook } from '../calls/hooks.ts';
import type { Call, View } from '../calls/view.ts';
import type { Client } from '../contract/client.ts';
import type { Plugin, PluginAnswer, PluginCall, PluginResult } from '../contract/plugin.ts';

type Needs = Parts<'supervisor' | 'unrouted' | 'table' | 'logger'>;

export function plugins(
  parts: Needs & Parts<'options' | 'hooks' | 'observe' | 'rootView' | 'clientOn'>,
): Feature {
  const listed = [...(parts.options.plugins ?? [])];
  if (listed.length === 0) return {};
  const runner = new Plugins(parts, listed);
  parts.hooks.entry.push(runner);
  parts.observe({
    onConnected: () => runner.init(parts.clientOn(parts.rootView.derive({ isInternal: true }))),
    onDrained: () => runner.stop(),
  });
  return {};
}

function failure(plugin: Plugin, hook: string, cause: unknown, outcome?: Outcome): SlotwiseError {
  const message = `Plugin "${plugin.name}" failed in ${hook}: ${messageOf(cause)}`;
  return new SlotwiseError('PLUGIN_FAILED', message, { cause, outcome });
}

/** Runs the plugins around the client's life and around each call. */
class Plugins implements EntryHook {
  private readonly running: Plugin[] = [];
  private isStopped = false;
  private isStarted = false;
  /** A call whose hooks are still thinking holds up those behind it, to keep call order. */
  private readonly room: WaitingRoom<Call>;
  private readonly thinking = new WeakSet<Call>();
  private readonly entries = new WeakMap<
    Call,
    { proceed: () => void; think: (() => void) | undefined }
  >();

  constructor(
    private readonly parts: Needs,
    private readonly plugins: readonly Plugin[],
  ) {
    this.room = new WaitingRoom<Call>(
      parts.supervisor,
      parts.unrouted,
      (request) => this.isStarted && !this.thinking.has(request),
      (request) => this.entries.get(request)!.proceed(),
    );
  }

  async init(client: Client): Promise<void> {
    if (this.isStopped) return;
    for (const plugin of this.plugins) {
      try {
        await plugin.init?.(client);
      } catch (cause) {
        throw failure(plugin, 'init', cause);
      }
      this.running.push(plugin);
      if (this.isStopped) return this.stop();
    }
    const early = this.room.requests();
    this.isStarted = true;
    for (const request of early) this.entries.get(request)!.think?.();
    this.room.advance();
  }

  /** Stops the plugins that started, last first. */
  async stop(): Promise<void> {
    this.isStopped = true;
    for (const plugin of this.running.splice(0).reverse()) {
      try {
        await plugin.stop?.();
      } catch (err) {
        this.logFailure(plugin, err);
      }
    }
  }

  sees(view: View): boolean {
    return !view.isInternal;
  }

  enter(request: Call, proceed: () => void): void {
    const startedAt = clock.now();
    if (this.isStarted) this.think(request, startedAt);
    if (request.settled) return;
    if (this.isStarted && this.room.isEmpty && !this.thinking.has(request)) return proceed();
    const think = this.isStarted
      ? undefined
      : AsyncResource.bind(() => this.think(request, startedAt));
    this.entries.set(request, { proceed, think });
    this.room.add(request);
  }

  private think(request: Call, startedAt: number): void {
    const pending = this.beforeAll(request, startedAt);
    const fired = firedSignal(request.settings.signals);
    if (fired) request.abort(fired.reason);
    if (!pending) return;
    this.thinking.add(request);
    void pending.then(() => {
      this.thinking.delete(request);
      this.room.advance();
    });
  }

  /** Returns a promise only if some hook did. */
  private beforeAll(request: Call, startedAt: number): Promise<unknown> | undefined {
    const pending = [];
    for (const member of request instanceof Group ? (request as Group<View>).members : [request]) {
      if (member.settled) continue;
      const { command, settings: view } = member;
      const name = this.parts.table.labelOf(command);
      const call = { name, command: Object.freeze(command.slice()), namespace: view.namespace };
      this.attachAfter(member, call, startedAt);
      const hooks = this.before(member, call, request.isTransaction ? request : member, 0);
      if (hooks) pending.push(hooks);
    }
    return pending.length > 0 ? Promise.all(pending) : undefined;
  }

  /** A refusal fails `unit`: the call itself, or the transaction that it is part of. */
  private before(request: Call, call: PluginCall, unit: Call, index: number) {
    const plugin = this.plugins[index];
    if (!plugin || request.settled) return undefined;
    const refuse = (cause: unknown) => unit.fail(failure(plugin, 'before', cause));
    const proceed = (answer: PluginAnswer | void): Promise<void> | undefined => {
      if (typeof answer === 'object' && answer?.reply !== undefined) request.succeed(answer.reply);
      return this.before(request, call, unit, index + 1);
    };
    try {
      const answer = plugin.before?.(call);
      return answer instanceof Promise ? answer.then(proceed, refuse) : proceed(answer);
    } catch (cause) {
      return void refuse(cause);
    }
  }

  private attachAfter(request: Call, call: PluginCall, startedAt: number): void {
    const { resolve, reject } = request.sinks();
    const context = new AsyncResource('slotwise:plugin');
    const finish = (outcome: Pick<PluginResult, 'reply' | 'error'>, index: number) => {
      const node = request.node?.name;
      const result = { ...outcome, node, duration: clock.now() - startedAt };
      let { error } = outcome;
      for (const plugin of this.plugins) {
        try {
          const returned = plugin.after?.(call, result);
          if (returned instanceof Promise) returned.catch((err) => this.logFailure(plugin, err));
        } catch (cause) {
          // The call's own error says more than the plugin's.
          if (error) this.logFailure(plugin, cause);
          error ??= Object.assign(failure(plugin, 'after', cause, 'executed'), {
            command: call.name,
          });
        }
      }
      if (error) reject(error, index);
      else resolve(outcome.reply, index);
    };
    // A moment later, so that a hook's own calls never meet the dispatcher in mid-change.
    request.resolve = (reply, index) =>
      clock.queueMicrotask(() => context.runInAsyncScope(finish, undefined, { reply }, index));
    request.reject = (error, index) =>
      clock.queueMicrotask(() => context.runInAsyncScope(finish, undefined, { error }, index));
  }

  private logFailure(plugin: Plugin, err: unknown): void {
    this.parts.logger?.error({ plugin: plugin.name, err }, 'a plugin failed');
  }
}
