import { inspect } from 'node:util';
import { cpuNow } from '../support/clock.ts';
import { times } from '../support/data.ts';
import { percentile } from '../support/statistics.ts';
import type { Operation } from '../workloads/operation.ts';

export interface Round {
  /** Operations a second. */
  rate: number;
  /** Microseconds of client CPU for each operation. */
  cpu: number;
  /** Milliseconds for each call. */
  p50: number;
  p99: number;
}

export interface Pace {
  seconds: number;
  /** For the warm-up: use every input, which fills caches, and compare collections whole. */
  thorough: boolean;
}

export interface Load {
  callers: number;
  timeEvery: number;
}

/** Node's timers may fire this many ms late with nothing wrong. */
const TIMER_SLACK = 2;

export function wrongReply(reply: unknown): Error {
  return new Error(`Wrong reply: ${inspect(reply, { maxStringLength: 60, maxArrayLength: 3 })}`);
}

async function measure(
  weight: number,
  run: (latencies: number[]) => Promise<number>,
): Promise<Round> {
  const latencies: number[] = [];
  const [startCpu, start] = [cpuNow(), performance.now()];
  const operations = (await run(latencies)) * weight;
  return {
    rate: (operations / (performance.now() - start)) * 1000,
    cpu: (cpuNow() - startCpu) / operations,
    p50: percentile(latencies, 0.5),
    p99: percentile(latencies, 0.99),
  };
}

/** Each caller makes its next call as soon as it has a reply. Rejects on a wrong one. */
export function flatOut(
  operation: Operation,
  { seconds, thorough }: Pace,
  { callers, timeEvery }: Load,
): Promise<Round> {
  return measure(operation.weight, async (latencies) => {
    const end = performance.now() + seconds * 1000;
    const leastCalls = thorough ? operation.inputs : 0;
    let calls = 0;
    let running = true;
    async function caller(): Promise<void> {
      while (running) {
        const turn = calls++;
        const at = turn % operation.inputs;
        const start = turn % timeEvery === 0 ? performance.now() : 0;
        const reply = await operation.call(at);
        if (start !== 0) {
          const now = performance.now();
          latencies.push(now - start);
          // Not a timer: cache hits never yield to one.
          if (now >= end && calls >= leastCalls) running = false;
        }
        if (!operation.isRight(reply, at, turn, thorough)) throw wrongReply(reply);
      }
    }
    await Promise.all(times(callers, caller)).finally(() => (running = false));
    return calls;
  });
}

/** Calls `fire` at a fixed rate, catching up after a stall, until the returned function is called. */
export function everyTick(rate: number, fire: (turn: number, due: number) => void): () => void {
  const start = performance.now();
  let turn = 0;
  const timer = setInterval(() => {
    const owed = ((performance.now() - start) * rate) / 1000;
    for (; turn < owed; turn++) fire(turn, start + (turn * 1000) / rate);
  }, 1);
  return () => clearInterval(timer);
}

/** Calls on a schedule, whether or not replies have come. Rejects on a wrong one. */
export function atFixedRate(operation: Operation, pace: Pace, rate: number): Promise<Round> {
  const calls = Math.ceil(rate * pace.seconds);
  return measure(operation.weight, async (latencies) => {
    let stop!: () => void;
    await new Promise<void>((resolve, reject) => {
      stop = everyTick(rate, (turn, due) => {
        if (turn >= calls) return;
        const at = turn % operation.inputs;
        // A stall that delays a call counts against that call.
        const start = Math.min(performance.now(), due + TIMER_SLACK);
        operation.call(at).then((reply) => {
          if (!operation.isRight(reply, at, turn, pace.thorough)) reject(wrongReply(reply));
          else if (latencies.push(performance.now() - start) === calls) resolve();
        }, reject);
      });
    }).finally(() => stop());
    return calls;
  });
}
