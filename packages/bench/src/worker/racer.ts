import type { Endpoint } from '../drivers/driver.ts';
import { CLIENTS, type ClientName } from '../drivers/index.ts';
import type { Operation } from '../workloads/operation.ts';
import { WORKLOADS, type WorkloadName } from '../workloads/race.ts';
import { atFixedRate, flatOut, type Pace, type Round } from './load.ts';

let entered: { operation: Operation; workload: WorkloadName };

export async function enter(
  client: ClientName,
  nodes: Endpoint[],
  workload: WorkloadName,
): Promise<void> {
  const dial = () => CLIENTS[client].connect(nodes);
  entered = { operation: await WORKLOADS[workload].prepare(await dial(), nodes, dial), workload };
}

export function round(pace: Pace, fixedRate: number | undefined): Promise<Round> {
  const { operation, workload } = entered;
  return fixedRate
    ? atFixedRate(operation, pace, fixedRate)
    : flatOut(operation, pace, WORKLOADS[workload]);
}
