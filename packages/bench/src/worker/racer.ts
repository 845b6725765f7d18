import { loadAppClient } from '../drivers/apps/index.ts';
import type { Endpoint } from '../drivers/driver.ts';
import { CLIENTS, type ClientName } from '../drivers/index.ts';
import { APP_LOAD, APPS, isApp, type AppName } from '../workloads/apps.ts';
import type { Operation } from '../workloads/operation.ts';
import { WORKLOADS, type WorkloadName } from '../workloads/race.ts';
import { atFixedRate, flatOut, type Load, type Pace, type Round } from './load.ts';

let entered: { operation: Operation; load: Load };

export async function enter(
  client: ClientName,
  nodes: Endpoint[],
  workload: WorkloadName | AppName,
): Promise<void> {
  if (isApp(workload)) {
    entered = {
      operation: await APPS[workload].prepare(await loadAppClient(client), nodes),
      load: APP_LOAD,
    };
    return;
  }
  const dial = () => CLIENTS[client].connect(nodes);
  const load = WORKLOADS[workload];
  entered = { operation: await load.prepare(await dial(), nodes, dial), load };
}

export function round(pace: Pace, fixedRate: number | undefined): Promise<Round> {
  const { operation, load } = entered;
  return fixedRate ? atFixedRate(operation, pace, fixedRate) : flatOut(operation, pace, load);
}
