function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.ceil((sorted.length * percent) / 100) - 1] ?? NaN;
}

/** A row for `console.table`, in whole milliseconds. */
export function spread(values: number[]): Record<string, number> {
  const at = (percent: number): number => Math.round(percentile(values, percent));
  return { runs: values.length, 'median, ms': at(50), 'p95, ms': at(95), 'p99, ms': at(99), 'worst, ms': at(100) };
}

export async function timeMs(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
