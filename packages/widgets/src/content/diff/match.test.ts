import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchItems } from './match.ts';

function expectTrue(before: string[], after: string[]) {
  const matches = matchItems(before, after);
  const isSound = ([old, next], at) =>
    before[old] === after[next] && (at === 0 || (old > matches[at - 1][0] && next > matches[at - 1][1]));
  expect(matches.every(isSound)).toBe(true);
  return matches.length;
}

const numbered = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index));

test('matches are equal items, in order', () => {
  const lists = fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { maxLength: 30 });
  fc.assert(
    fc.property(lists, lists, (one, other) => void expectTrue(one, other)),
    { seed: 1 },
  );
});

test('thousands of scattered edits are all found', () => {
  const before = numbered(20_000, (index) => `line ${index}`);
  expect(
    expectTrue(
      before,
      before.map((line, index) => (index % 4 ? line : `${line}!`)),
    ),
  ).toBe(15_000);
});

test('a large move leaves the rest matched', () => {
  const before = numbered(10_000, (index) => (index % 3 ? `line ${index}` : '}'));
  expect(expectTrue(before, [...before.slice(2000), ...before.slice(0, 2000)])).toBeGreaterThan(5000);
});

test('huge lists with a few lines in common, in no order, still get an answer', () => {
  const make = (seed: number) => numbered(100_000, (index) => String(((index * seed) % 1009) % 13));
  expectTrue(make(7919), make(104_729));
});
