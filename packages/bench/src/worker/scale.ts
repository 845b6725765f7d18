import { connect, connectCluster, type Client, type Command } from 'slotwise';
import type { Endpoint } from '../drivers/driver.ts';
import { cpuNow } from '../support/clock.ts';
import { padded, small, times } from '../support/data.ts';
import type { ScaleJob } from '../workloads/scale-jobs.ts';
import { wrongReply } from './load.ts';

/** Milliseconds. */
export interface Cost {
  cpu: number;
  elapsed: number;
}

/** A job this large may outlast the default deadline, which is not what is measured. */
const timeout = 120_000;

async function timed<Result>(
  work: () => Promise<Result>,
  isRight: (result: Result) => boolean,
): Promise<Cost> {
  gc!();
  const [startCpu, start] = [cpuNow(), performance.now()];
  const result = await work();
  const cost = { cpu: (cpuNow() - startCpu) / 1000, elapsed: performance.now() - start };
  if (!isRight(result)) throw wrongReply(result);
  return cost;
}

async function getInTurns(client: Client, calls: number, callers: number): Promise<Cost> {
  const { keys, values } = small();
  let turn = 0;
  async function caller(): Promise<boolean> {
    while (turn < calls) {
      const at = turn++ % keys.length;
      if ((await client.get(keys[at]!)) !== values[at]) return false;
    }
    return true;
  }
  return timed(
    () => Promise.all(times(callers, caller)),
    (callers) => callers.every(Boolean),
  );
}

const JOBS: Record<ScaleJob, (nodes: Endpoint[], size: number) => Promise<Cost>> = {
  async qmn(nodes, size) {
    await using client = await connectCluster({ nodes, timeout });
    const { keys, values } = small();
    const commands = times(size, (at): Command => ['GET', keys[at % keys.length]!]);
    return await timed(
      () => client.qmn(commands),
      (replies) => commands.every((_, at) => replies[at] === values[at % keys.length]),
    );
  },
  async 'long-reply'([url], size) {
    await using client = await connect({ url, timeout });
    return await timed(
      () => client.lrange('long', 0, size - 1),
      (items) => items.length === size && items.every((item, at) => item === padded(`${at}`, 20)),
    );
  },
  async 'chunked-value'([url], size) {
    await using client = await connect({ url, timeout });
    return await timed(
      () => client.get(`value:${size}`),
      (value) => value === padded('value', size),
    );
  },
  connect(nodes, size) {
    return timed(
      async () => {
        await using client = await connectCluster({ nodes: nodes.slice(0, 1) });
        return await client.qa(['PING']);
      },
      (answers) => answers.filter(({ reply }) => reply === 'PONG').length === size,
    );
  },
  async 'many-nodes'(nodes, size) {
    await using client = await connectCluster({ nodes, timeout });
    await client.qa(['PING']);
    return await getInTurns(client, size, (500 * nodes.length) / 3);
  },
};

export function runScaleJob(job: ScaleJob, nodes: Endpoint[], size: number): Promise<Cost> {
  return JOBS[job](nodes, size);
}
