import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'slotwise';
import type { CallKind } from '../model/history.ts';
import { Keyspace, TAGS } from '../model/keyspace.ts';
import { mget, PLANS } from './plans.ts';
import type { Random } from '../model/random.ts';
import { Recorder } from './recorder.ts';

const WEIGHTS: Record<CallKind, number> = {
  append: 16,
  read: 6,
  mset: 1,
  mget: 1,
  pipeline: 2,
  transaction: 3,
  script: 3,
  watch: 1,
  updateKey: 1,
  push: 2,
  pop: 2,
};

const KINDS = Object.entries(WEIGHTS).flatMap(([kind, weight]) =>
  Array<CallKind>(weight).fill(kind as CallKind),
);

const PATIENT_CALLERS = 8;
/** These never wait for a reply, so the load goes on while a node is down. */
const HASTY_CALLERS = 4;
const TIMEOUT_MS = 5000;
const RECOVERY_MS = 20_000;

/** Random callers that share one client. */
export class Callers {
  readonly recorder = new Recorder();
  private readonly keys = new Keyspace();
  private readonly running = new Set<Promise<unknown>>();
  private isStopped = false;

  constructor(
    private readonly redis: Client,
    private readonly random: Random,
  ) {}

  start(): void {
    for (let index = 0; index < PATIENT_CALLERS + HASTY_CALLERS; index++) {
      this.track(this.loop(this.random.fork(`caller ${index}`), index < PATIENT_CALLERS));
    }
  }

  /** Resolves to the tags that take no write. A link that is still dead may cost each one try. */
  async probe(): Promise<string[]> {
    const redis = this.redis.with({ timeout: RECOVERY_MS });
    const { keys, random, recorder } = this;
    const fails = async (tag: string) => {
      const plan = PLANS.append({ redis, keys, random, tag });
      const [step] = await recorder.record('append', plan, RECOVERY_MS);
      return step!.outcome !== 'ok';
    };
    const failed = await Promise.all(
      TAGS.map(async (tag) => (await fails(tag)) && (await fails(tag))),
    );
    return TAGS.filter((_, index) => failed[index]);
  }

  /** Makes no more calls. Resolves once all have settled, or all should have. */
  async stop(): Promise<void> {
    this.isStopped = true;
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise((resolve) => (timer = setTimeout(resolve, 2 * TIMEOUT_MS)));
    await Promise.race([Promise.all(this.running), overdue]);
    clearTimeout(timer);
  }

  private async loop(random: Random, isPatient: boolean): Promise<void> {
    while (!this.isStopped) {
      const tag = random.pick(TAGS);
      const count = isPatient ? 1 : random.between(1, 6);
      const calls = Array.from({ length: count }, () => this.call(random, tag));
      if (isPatient) await Promise.all(calls);
      else for (const call of calls) this.track(call);
      await sleep(random.between(1, 30));
    }
  }

  private async call(random: Random, tag: string): Promise<void> {
    const { keys, recorder } = this;
    const kind = random.pick(KINDS);
    const timeout = random.chance(10) ? random.between(1, 200) : TIMEOUT_MS;
    const aborter = random.chance(8) ? new AbortController() : undefined;
    const timer = aborter && setTimeout(() => aborter.abort(), random.pick([1, 2, 20, 200]));
    const signal = aborter?.signal;
    const redis = this.redis.with({ timeout, ...(signal && { signal }) });
    const plan = PLANS[kind]({ redis, keys, random, tag });
    const calls = [recorder.record(kind, plan, timeout, signal)];
    if (kind === 'mset') {
      const written = plan.steps.map(({ key }) => key);
      calls.push(recorder.record('mget', mget(redis, written), timeout, signal));
    }
    await Promise.all(calls);
    clearTimeout(timer);
  }

  private track(work: Promise<void>): void {
    this.running.add(work);
    void work.then(() => this.running.delete(work));
  }
}
