import { expect, test } from 'vitest';
import { median, medianOfEach, percentile } from './statistics.ts';

test('percentiles sort by number and fall between neighbours', () => {
  expect(median([10, 9, 100])).toBe(10);
  expect(median([4, 1, 3, 2])).toBe(2.5);
  expect(percentile([0, 100], 0.95)).toBe(95);
  expect(() => median([])).toThrow('no values');
});

test('each field takes its own median', () => {
  const runs = [
    { cpuMs: 1, bytes: 30 },
    { cpuMs: 9, bytes: 10 },
    { cpuMs: 2, bytes: 90 },
  ];
  expect(medianOfEach(runs)).toEqual({ cpuMs: 2, bytes: 30 });
});
