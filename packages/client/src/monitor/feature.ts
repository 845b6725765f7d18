import { invalidArgument, SlotwiseError } from '@slotwise/core-protocol';
import { closed } from '@slotwise/dispatch';
import { checkOptions, defined, rule } from '@slotwise/pool';
import type { Feature, Parts } from '../calls/feature.ts';
import { nameOfNode } from '../calls/locate.ts';
import type { View } from '../calls/view.ts';
import type { MonitorOptions } from '../contract/monitor.ts';
import { BACKLOG_DEFAULTS, BACKLOG_RULES } from '../events/backlog.ts';
import { Coverage } from './coverage.ts';
import { Stream } from './stream.ts';

const RULES = { node: rule.any, ...BACKLOG_RULES };

export function monitoring(
  parts: Parts<
    'router' | 'nodes' | 'lifecycle' | 'supervisor' | 'operations' | 'observe' | 'logger'
  >,
): Feature {
  const running = new Set<Coverage>();
  parts.observe({
    onTopology: () => running.forEach((coverage) => coverage.reconcile()),
    onClosing: () => running.forEach((coverage) => coverage.cancel(closed())),
  });

  function open({ binary, signals }: View, { node, ...limits }: MonitorOptions) {
    if (parts.lifecycle.isClosing) throw closed();
    const chosen = node === undefined ? undefined : parts.nodes.named(nameOfNode(node)).name;
    const listener = { abort: () => stream.end() };
    function release(): void {
      running.delete(coverage);
      coverage.close();
      if (signals) parts.supervisor.signals.unlisten(signals, listener);
    }
    const stream = new Stream(
      { ...BACKLOG_DEFAULTS, ...defined(limits), binary },
      release,
      parts.logger,
    );
    const coverage = new Coverage(parts, stream, chosen);
    running.add(coverage);
    if (signals) parts.supervisor.signals.listen(signals, listener);
    coverage.reconcile();
    return { stream, coverage };
  }

  async function monitor(view: View, given?: MonitorOptions): Promise<Stream> {
    const options = given === undefined ? {} : given;
    checkOptions(options, RULES);
    if (view.namespace !== '') {
      throw invalidArgument(
        'MONITOR cannot be confined to a namespace. Call it on a client without a namespace.',
      );
    }
    return parts.operations.run(view, 'monitor', async (operation) => {
      const { stream, coverage } = open(view, options);
      operation.timeoutError = () => {
        const cause = coverage.setback;
        const message = `monitor timed out after ${view.timeout} ms. ${cause?.message ?? ''}`;
        return new SlotwiseError('TIMEOUT', message.trim(), { cause });
      };
      try {
        await operation.wait(coverage.confirmed);
        return stream;
      } catch (error) {
        stream.end();
        throw error;
      }
    });
  }

  return { methods: { monitor } };
}
