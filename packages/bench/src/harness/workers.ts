import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { nodeCommand } from '../support/cores.ts';
import { BENCH } from '../support/paths.ts';
import type { Answer, Tasks } from '../worker/main.ts';

/** A client's own process. It does one task at a time. */
interface Worker {
  ask<Name extends keyof Tasks>(
    name: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
  /** Writes the profile that the task `startProfile` began. */
  saveProfile(name: string): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/** Rounds are shorter than this, so a task that takes longer has hung. */
const PATIENCE_SECONDS = 180;

export function startWorker(label: string, program = join(BENCH, 'dist', 'worker.js')): Worker {
  const child = spawn(...nodeCommand(['--expose-gc', program]), {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    serialization: 'advanced',
  });
  const ended = once(child, 'exit').then((): Answer => ({ error: 'its process ended' }));

  const worker: Worker = {
    async ask(name, ...args) {
      // A failure to send shows as the end of the process.
      child.send([name, args], () => {});
      const signal = AbortSignal.timeout(PATIENCE_SECONDS * 1000);
      const answered = once(child, 'message', { signal }).then(
        ([answer]) => answer as Answer,
        (): Answer => ({ error: `no answer in ${PATIENCE_SECONDS} s` }),
      );
      const answer = await Promise.race([answered, ended]);
      if ('error' in answer) throw new Error(`${label}: ${answer.error}`);
      return answer.value as never;
    },
    async saveProfile(name) {
      const path = join(BENCH, `${name}.cpuprofile`);
      await worker.ask('saveProfile', path);
      console.error(`Wrote ${path}`);
    },
    async [Symbol.asyncDispose]() {
      child.kill('SIGKILL');
      await ended;
    },
  };
  return worker;
}

/** Gives `use` a worker for each plan, and ends them all afterwards. */
export async function withWorkers<Result>(
  plans: { label: string; program?: string }[],
  use: (workers: Worker[]) => Promise<Result>,
): Promise<Result> {
  const workers = plans.map(({ label, program }) => startWorker(label, program));
  try {
    return await use(workers);
  } finally {
    await Promise.all(workers.map((worker) => worker[Symbol.asyncDispose]()));
  }
}
