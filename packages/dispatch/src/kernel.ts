import { Budget, clock, type Logger } from '@slotwise/pool';
import { Dispatcher } from './dispatcher.ts';
import { Lifecycle } from './lifecycle.ts';
import { Operations } from './operations.ts';
import { Recovery } from './recovery.ts';
import { NodeRegistry } from './routing/node-registry.ts';
import type { Observer } from './routing/observer.ts';
import type { RouterFactory } from './routing/router.ts';
import { Supervisor } from './time/supervisor.ts';

/** Joins the kernel's parts around a router. It starts connecting in the next microtask. */
export function createKernel(
  createRouter: RouterFactory,
  queueLimits: Budget['limits'],
  logger: Logger | undefined,
) {
  const observers: Observer[] = [];
  const nodes = new NodeRegistry(createRouter, observers, logger);
  const { router } = nodes;
  const supervisor = new Supervisor();
  const lifecycle = new Lifecycle(nodes, supervisor, observers);
  const operations = new Operations(supervisor, lifecycle);
  const recovery = new Recovery(router, observers);
  /** For requests that have no node yet. */
  const unrouted = new Budget(queueLimits);
  const dispatcher = new Dispatcher(router, supervisor, recovery, lifecycle, unrouted);
  observers.push({
    onTopology: () => dispatcher.reroute([...nodes.all]),
    // Later, since the connection is in mid-change. Reads may have another node to go to.
    onNodeDown: (node) => clock.queueMicrotask(() => dispatcher.reroute([node])),
    onRoutes: () => dispatcher.reroute([...nodes.all]),
    onNodeUp: () => clock.queueMicrotask(() => dispatcher.reroute([])),
  });

  return {
    router,
    nodes,
    supervisor,
    lifecycle,
    operations,
    dispatcher,
    unrouted,
    observe: (observer: Observer) => void observers.push(observer),
    counts: () => ({
      pending: supervisor.size - operations.size,
      retries: dispatcher.retries,
      redirects: recovery.redirects,
    }),
  };
}

export type Kernel = ReturnType<typeof createKernel>;
