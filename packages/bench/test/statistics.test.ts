import { expect, test } from 'vitest';
import { ratio } from '../src/report/format.ts';
import { parseCores } from '../src/support/cores.ts';
import { times } from '../src/support/data.ts';
import { drift, median, percentile } from '../src/support/statistics.ts';

test('the median orders by value, and averages the middle pair of an even count', () => {
  expect(median([100, 9, 20])).toBe(20);
  expect(median([100, 9, 20, 30])).toBe(25);
});

test('a percentile is the sample of the nearest rank', () => {
  const samples = times(200, (at) => 200 - at);
  expect([0, 0.5, 0.99, 1].map((share) => percentile(samples, share))).toEqual([1, 100, 198, 200]);
});

test('no samples are an error, not a figure', () => {
  expect(() => median([])).toThrow('Nothing was measured');
});

test('drift sees a steady leak, and not a single spike', () => {
  expect(drift([10, 11, 12, 13, 14, 15, 16, 17, 18])).toBe(6);
  expect(drift([10, 10, 10, 10, 10, 10, 10, 10, 99])).toBe(0);
});

test('a ratio just short of a target is not rounded up to it', () => {
  expect([4.499, 1.1].map(ratio)).toEqual(['4.49x', '1.10x']);
});

test('a list of cores may hold ranges', () => {
  expect(parseCores('0-2,8')).toEqual([0, 1, 2, 8]);
});
