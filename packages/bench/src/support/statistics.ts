/** The nearest-rank percentile: the least value that `share` of the values do not exceed. */
export function percentile(values: ArrayLike<number>, share: number): number {
  const sorted = ascending(values);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)]!;
}

export function median(values: ArrayLike<number>): number {
  const sorted = ascending(values);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** How far a series has moved: the median of its last third less that of its first. */
export function drift(series: readonly number[]): number {
  const third = Math.ceil(series.length / 3);
  return median(series.slice(-third)) - median(series.slice(0, third));
}

function ascending(values: ArrayLike<number>): Float64Array {
  if (values.length === 0) throw new Error('Nothing was measured');
  return Float64Array.from(values).sort();
}
