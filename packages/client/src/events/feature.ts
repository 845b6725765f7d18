import type { Feature, Parts } from '../calls/feature.ts';
import type { ClientEvents } from '../contract/events.ts';
import { Emitter, type Listener } from './emitter.ts';

type Name = keyof ClientEvents;

/** Tells the application's listeners, and the log, what happens to nodes and the topology. */
export function events({
  router,
  observe,
  logger,
}: Parts<'router' | 'observe' | 'logger'>): Feature {
  const emitter = new Emitter<ClientEvents>(
    ['node:up', 'node:down', 'topology', 'redirect'],
    logger,
  );
  observe({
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
    methods: {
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
