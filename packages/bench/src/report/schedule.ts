import { CLIENTS } from '../drivers/index.ts';
import type { Standing } from '../harness/heat.ts';
import { count, standingsTable } from './format.ts';

/** The standings of a heat at a fixed rate, with a warning for each client that fell behind. */
export function describeSchedule(title: string, rate: number, standings: Standing[]): string {
  const behind = standings.filter((standing) => standing.rate < rate * 0.97);
  return [
    `${title}, ${count(rate)} times a second.`,
    ...behind.map(({ client }) => `**${CLIENTS[client].label} did not sustain this rate.**`),
    standingsTable(standings),
  ].join('\n\n');
}
