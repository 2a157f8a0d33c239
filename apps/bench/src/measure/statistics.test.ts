import { expect, test } from 'vitest';
import { median, percentile } from './statistics.ts';

test('percentiles sort by number and fall between neighbours', () => {
  expect(median([10, 9, 100])).toBe(10);
  expect(median([4, 1, 3, 2])).toBe(2.5);
  expect(percentile([0, 100], 0.95)).toBe(95);
  expect(() => median([])).toThrow('no values');
});
