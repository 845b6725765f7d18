import { now } from '../model/clock.ts';
import type { Fault } from '../model/history.ts';
import { Gate } from './gate.ts';

/** What the sources of faults share: the time that is left, and the record. */
export class Schedule {
  readonly gate = new Gate();
  private readonly faults: Fault[] = [];
  private end: number;

  constructor(seconds: number) {
    this.end = now() + seconds * 1000;
  }

  get goesOn(): boolean {
    return now() < this.end;
  }

  /** `work` resolves to what it hit. */
  async stage(source: Fault['source'], name: string, work: () => Promise<string>): Promise<void> {
    const from = now();
    const target = await work();
    this.faults.push({ name, source, target, from, to: now() });
  }

  /** Waits for sources that run side by side. If one fails, the others stop. */
  async finish(sources: Promise<void>[]): Promise<Fault[]> {
    await Promise.allSettled(sources.map((source) => source.finally(() => (this.end = 0))));
    await Promise.all(sources);
    return this.faults.sort((a, b) => a.from - b.from);
  }
}
