/** The value that `fraction` of the values are below, between two neighbours where needed. */
export function percentile(values: number[], fraction: number): number {
  if (values.length === 0) throw new RangeError('There are no values to take a percentile of.');
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)] as number;
  const above = sorted[Math.ceil(position)] as number;
  return below + (above - below) * (position % 1);
}

export const median = (values: number[]): number => percentile(values, 0.5);

/** For records with the same fields, the median of each field. */
export function medianOfEach<Field extends string>(records: Record<Field, number>[]): Record<Field, number> {
  const fields = Object.keys(records[0] ?? {}) as Field[];
  const medians = fields.map((field) => [field, median(records.map((record) => record[field]))]);
  return Object.fromEntries(medians);
}
