import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LazyOrder } from './lazy-order.ts';

test('it agrees with a stable sort, wherever it is asked first', () => {
  const lists = fc.array(fc.nat(50), { minLength: 1, maxLength: 2000, size: 'max' });
  fc.assert(
    fc.property(lists, fc.nat(), fc.nat(), (values, position, index) => {
      const compare = (a: number, b: number): number => (values[a] ?? 0) - (values[b] ?? 0);
      const sorted = [...values.keys()].sort(compare);
      const order = new LazyOrder(values.length, compare);
      expect(order.positionOf(index % values.length)).toBe(sorted.indexOf(index % values.length));
      expect(order.indexAt(position % values.length)).toBe(sorted[position % values.length]);
      expect(sorted.map((_, at) => order.indexAt(at))).toEqual(sorted);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a comparison that contradicts itself loses no row', () => {
  const order = new LazyOrder(1000, () => -1);
  expect(new Set(Array.from({ length: 1000 }, (_, at) => order.indexAt(at))).size).toBe(1000);
});
