import { expect, test } from 'vitest';
import { NO_LOOK, styledText, type WrapMode, wrap } from './index.ts';
import { plain, rows, WRAP_MODES } from './show.fixture.ts';

test.each<[WrapMode, number, string[]]>([
  ['wrap', 6, ['ab', 'cdefg', 'h']],
  ['wrap', 2.5, ['ab', 'cd', 'ef', 'g', 'h']],
  ['wrap', 0.5, ['a', 'b', '', 'c', 'd', 'e', 'f', 'g', '', 'h']],
  ['wrap', 0, ['ab cdefg h']],
  ['hard', 6, ['ab cde', 'fg h']],
  ['hard', -1, ['ab cdefg h']],
  ['truncate', 3.7, ['ab…']],
  ['truncate', 0.5, ['…']],
  ['truncate', 0, ['']],
  ['truncate-middle', 4, ['ab…h']],
  ['truncate-start', 4, ['…g h']],
])('%s in %d columns', (mode, columns, expected) => {
  expect(rows(plain('ab cdefg h'), columns, mode)).toEqual(expected);
});

test.each(WRAP_MODES)('%s leaves text whole when the width is unknown or endless', (mode) => {
  for (const columns of [Number.NaN, Number.POSITIVE_INFINITY]) {
    expect(rows(plain('ab cd\n你'), columns, mode)).toEqual(['ab cd', '你']);
  }
});

test('spaces are kept, so one can start a row', () => {
  const text = plain('aaaaaaaaaaaa bbb   cccccccccc  d ');
  expect(rows(text, 12)).toEqual(['aaaaaaaaaaaa', ' bbb', 'cccccccccc', 'd']);
});

test('a wide ellipsis takes two of the columns', () => {
  const text = styledText('abcdef', NO_LOOK, null, 2);
  expect([rows(text, 4, 'truncate'), rows(text, 1, 'truncate')]).toEqual([['ab…'], ['']]);
});

// Any quadratic step would take hours on these.
test.each<[string, string, number]>([
  ['one word', 'a', 10_000],
  ['words', 'abcd ', 10_000],
  ['ideographs', '你', 20_000],
  ['tabs', '\t', 80_000],
  ['newlines', '\n', 1_000_001],
  ['colours', '\x1b[31ma\x1b[32mb', 1667],
  ['unfinished escapes', '\x1b]8;;', 0],
])('a megabyte of %s is wrapped', (_, piece, count) => {
  expect(wrap(plain(piece.repeat(1_000_000 / piece.length)), 100, 'wrap').length).toBe(count);
});

test('a cell of a kitty picture stays narrow where ambiguous characters are wide', () => {
  expect(styledText('\u{10eeee}\u0305\u030d\u0305', NO_LOOK, null, 2).width).toBe(1);
});
