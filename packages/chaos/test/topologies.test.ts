import { expect, test } from 'vitest';
import { check } from '../src/check/index.ts';
import { report } from '../src/report.ts';
import { runChaos } from '../src/run.ts';

test.each([
  ['cluster', 11],
  ['sentinel', 5],
  ['ring', 6],
  ['endpoint', 14],
] as const)(
  'the client keeps its promises through 15 seconds of faults on the %s topology, with seed %i',
  async (topology, seed) => {
    const history = await runChaos(seed, 15, topology);
    const verdict = check(history);
    expect(verdict.violations.length, await report(history, verdict)).toBe(0);
  },
  240_000,
);
