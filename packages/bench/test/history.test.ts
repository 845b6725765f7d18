import { expect, test } from 'vitest';
import { assess, keptContract, type Append } from '../src/support/history.ts';

const fault = { struckAt: 100, promotedAt: 2000 };
const before = { calledAt: 50, settledAt: 51, failed: false };
const inFlight = { calledAt: 99, settledAt: 101, failed: true };
const held = { calledAt: 110, settledAt: 2040, failed: false };
const clean: Append[] = [before, inFlight, held];

test('a failover that fails only the call in flight keeps the contract', () => {
  const damage = assess(clean, [0, 2], fault);
  expect(damage).toEqual({
    errors: 1,
    unexecuted: 0,
    hung: 0,
    inversions: 0,
    duplicates: 0,
    failingFor: 0,
    recovery: 40,
  });
  expect(keptContract(damage, 20)).toBe(true);
});

test.each([
  ['overtaken writes', clean, [2, 0, 1], { inversions: 2, duplicates: 0 }],
  ['a write applied twice', clean, [0, 2, 0], { inversions: 0, duplicates: 1 }],
  ['a call that never settles', [...clean, { calledAt: 120 }], [0, 2], { hung: 1 }],
  ['a later call that fails', [...clean, { ...inFlight, calledAt: 400 }], [], { failingFor: 300 }],
  ['a slow recovery', [before, { ...held, settledAt: 2300 }], [0, 1], { recovery: 300 }],
  ['no recovery', [before, inFlight], [0], { recovery: Infinity }],
])('the checker notices %s', (_, appends, stored, expected) => {
  const damage = assess(appends, stored, fault);
  expect(damage).toMatchObject(expected);
  expect(keptContract(damage, 20)).toBe(false);
});
