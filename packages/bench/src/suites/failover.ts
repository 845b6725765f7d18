import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster, waitFor } from 'slotwise/testing';
import { CLIENTS, type ClientName } from '../drivers/index.ts';
import type { Options } from '../harness/options.ts';
import { endpointsOf } from '../harness/servers.ts';
import { withWorkers } from '../harness/workers.ts';
import { count, table } from '../report/format.ts';
import type { Goal } from '../report/goals.ts';
import type { Report } from '../report/report.ts';
import { sharedNow } from '../support/clock.ts';
import { assess, keptContract, type Damage } from '../support/history.ts';
import { median } from '../support/statistics.ts';

const AT_DEFAULTS: ClientName[] = ['slotwise', 'ioredis', 'node-redis', 'glide-defaults'];
const WATCH_AFTER_PROMOTION = 15_000;
const TAG = '{list}';

/** `grace` is for how many ms after the fault a new call may fail. */
const FAULTS = [
  // A call can be written in the moment before the client reads the end of the socket.
  { title: 'Primary killed', strike: 'kill', grace: 20 },
  { title: 'Primary frozen', strike: 'freeze', grace: 1000 },
] as const;

const COLUMNS: Record<keyof Damage, string> = {
  errors: 'Errors',
  hung: 'Never settled',
  inversions: 'Inversions',
  duplicates: 'Duplicates',
  failingFor: 'New calls fail for (ms)',
  recovery: 'Back after promotion (ms)',
};

/** All clients meet the same fault at once, each with its own key in one slot. */
async function stage(strike: 'kill' | 'freeze', clients: ClientName[]): Promise<Damage[]> {
  await using cluster = await startCluster({ replicas: 1, nodeTimeout: 1000 });
  const primary = await cluster.ownerOf(TAG);
  const keys = clients.map((client) => TAG + client);
  const plans = clients.map((client) => ({ label: `${client} in failover` }));

  return await withWorkers(plans, async (workers) => {
    for (const [at, worker] of workers.entries()) {
      await worker.ask('startAppending', clients[at]!, endpointsOf(cluster.nodes), keys[at]!);
    }
    const isUnderWay = async () => Number(await primary.call('LLEN', keys.at(-1)!)) >= 100;
    await waitFor(isUnderWay, { description: 'a second of appends' });

    await primary[strike]();
    const struckAt = sharedNow();
    const successor = await cluster.waitForPromotion(primary);
    const promotedAt = sharedNow();
    await sleep(WATCH_AFTER_PROMOTION);

    return Promise.all(
      workers.map(async (worker, at) => {
        const appends = await worker.ask('stopAppending');
        const stored = (await successor.call('LRANGE', keys[at]!, 0, -1)) as string[];
        return assess(appends, stored.map(Number), { struckAt, promotedAt });
      }),
    );
  });
}

/** The median, and the range if the repeats differ. */
function spread(values: number[]): string {
  const show = (value: number) => (Number.isFinite(value) ? count(value) : 'never');
  const [least, most] = [show(Math.min(...values)), show(Math.max(...values))];
  return least === most ? least : `${show(median(values))} (${least} to ${most})`;
}

export async function failover(options: Options): Promise<Report> {
  const clients = AT_DEFAULTS.filter((client) => options.includes(client));
  if (clients.length === 0) throw new Error(`failover runs only ${AT_DEFAULTS.join(', ')}`);
  const rows = [];
  const goals: Goal[] = [];
  for (const { title, strike, grace } of FAULTS) {
    const repeats: Damage[][] = [];
    while (repeats.length < options.repeats) {
      console.error(`Running failover: ${strike} ${repeats.length + 1} of ${options.repeats}`);
      repeats.push(await stage(strike, clients));
    }
    for (const [at, client] of clients.entries()) {
      const damages = repeats.map((repeat) => repeat[at]!);
      const names = Object.keys(COLUMNS) as (keyof Damage)[];
      rows.push([
        at ? '' : title,
        CLIENTS[client].label,
        ...names.map((name) => spread(damages.map((damage) => damage[name]))),
      ]);
      if (client !== 'slotwise') continue;
      const kept = damages.filter((damage) => keptContract(damage, grace)).length;
      goals.push({
        title: `${title}: runs that kept the contract`,
        reached: `${kept} of ${damages.length}`,
        target: 'all',
        isMet: kept === damages.length,
      });
    }
  }
  const header = ['Fault', 'Client', ...Object.values(COLUMNS)];
  return { sections: { failover: table(header, rows) }, goals };
}
