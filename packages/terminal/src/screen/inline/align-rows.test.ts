import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alignRows } from './align-rows.ts';

const sent = (columns: number, texts: string[]) => texts.map((text) => ({ text, columns, overlap: 0 }));

test('at the same width, any difference in a row is a miss', () => {
  const { places, misses } = alignRows(sent(9, ['a', '⠋ b', 'c']), ['a', '✔ b', 'c', 'd'], 9);
  expect([places.at(-1), misses]).toEqual([{ lines: 3, overlap: 0 }, [1]]);
});

test('at another width, borders and blank rows count as they come, and a miss does not end the search', () => {
  const rows = sent(9, ['9 wide', '┌───────┐', '│one two│', '│       │', '│three  │']);
  const lines = ['7 wide', '┌─────┐', '│one  │', '│two  │', '│     │', '│three│', '└─────┘'];
  const { places, misses } = alignRows(rows, lines, 7);
  expect([places.map((place) => place.lines), misses]).toEqual([[0, 1, 2, 4, 5, 6], [0]]);
});

test('rows end at the same letter, wherever the text is broken', () => {
  const cut = (text: string, width: number) => text.match(new RegExp(`.{1,${width}}`, 'g')) ?? [];
  const width = fc.integer({ min: 1, max: 9 });
  const property = fc.property(
    fc.stringMatching(/^[ab字]{1,60}$/),
    width,
    width,
    fc.nat(9),
    (text, from, to, count) => {
      const rows = cut(text, from).slice(0, count);
      const lines = cut(text, to);
      const { places, misses } = alignRows(sent(from, rows), lines, to);
      const end = places.at(-1);
      expect(misses).toEqual([]);
      expect(lines.slice(0, end.lines).join('').length + end.overlap).toBe(rows.join('').length);
    },
  );
  fc.assert(property, { seed: 5 });
});
