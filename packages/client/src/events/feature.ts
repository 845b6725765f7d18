import { rejection, type SlotwiseError } from '@slotwise/core-protocol';
import { aborted, closed } from '@slotwise/dispatch';
import type { Feature, Parts } from '../calls/feature.ts';
import type { View } from '../calls/view.ts';
import type { ClientEvents } from '../contract/events.ts';
import { Emitter, type Listener } from './emitter.ts';

type Name = keyof ClientEvents;

/** Tells the application's listeners, and the log, what happens to nodes and the topology. */
export function events({
  router,
  observe,
  logger,
  lifecycle,
  supervisor,
}: Parts<'router' | 'observe' | 'logger' | 'lifecycle' | 'supervisor'>): Feature {
  const emitter = new Emitter<ClientEvents>(
    ['node:up', 'node:down', 'topology', 'redirect'],
    logger,
  );
  /** Ends each `once` that is being awaited. */
  const awaited = new Set<(error: SlotwiseError) => void>();

  /** An event may rightly never come, so this has no deadline. It ends with its view or the client. */
  function next({ signals = [] }: View, name: Name): Promise<unknown> {
    return new Promise((resolve) => {
      const refusal = lifecycle.refusalOf({ signals, failFast: false, timeout: Infinity }, false);
      if (refusal) throw refusal;
      const settle = (result: unknown) => {
        emitter.off(name, settle);
        awaited.delete(fail);
        supervisor.signals.unlisten(signals, abortable);
        resolve(result);
      };
      const fail = (error: SlotwiseError) => settle(rejection(error));
      const abortable = { abort: (reason: unknown) => fail(aborted(reason)) };
      emitter.on(name, settle, true);
      awaited.add(fail);
      supervisor.signals.listen(signals, abortable);
    });
  }

  observe({
    onClosing: () => awaited.forEach((fail) => fail(closed())),
    onTopology() {
      const event = { nodes: router.nodes().map((node) => node.info) };
      logger?.info(event, 'topology changed');
      emitter.emit('topology', event);
    },
    onNodeUp({ name, info }) {
      logger?.info({ node: name }, 'node is up');
      emitter.emit('node:up', { node: info });
    },
    onNodeDown({ name, info, state, failure }) {
      logger?.warn({ node: name, reason: failure?.message }, `node is ${state}`);
      emitter.emit('node:down', { node: info, error: failure });
    },
    onRedirect(event) {
      logger?.debug(event, 'redirected');
      emitter.emit('redirect', event);
    },
  });
  return {
    isSynchronous: true,
    methods: {
      once(view, name: Name, listener?: Listener<ClientEvents[Name]>) {
        if (listener === undefined) return next(view, name);
        emitter.on(name, listener, true);
        return this;
      },
      on(_, name: Name, listener: Listener<ClientEvents[Name]>) {
        emitter.on(name, listener);
        return this;
      },
      off(_, name: Name, listener: Listener<ClientEvents[Name]>) {
        emitter.off(name, listener);
        return this;
      },
    },
  };
}
