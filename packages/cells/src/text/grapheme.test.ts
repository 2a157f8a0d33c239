import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { graphemes, stringWidth } from './index.ts';
import { fuzzOptions, plain, rows } from './show.fixture.ts';

test.each<[string, number]>([
  ['abc', 3],
  ['\x1b[31mab\x1b[39m', 2],
  ['a\nbcd', 3],
  ['你\tb', 9],
  ['e\u0301', 1],
  ['\u200b\u00ad', 0],
  ['❤', 1],
  ['❤️', 2],
  ['1️⃣', 2],
  ['🇺', 1],
  ['🇺🇸', 2],
  ['☝🏽', 2],
  ['👁‍🗨', 2],
  ['👨‍👩‍👧', 2],
  ['\u1100\u1161\u11a8', 2],
  ['ｶﾞ', 2],
  ['कि', 2],
])('%j takes %i cells', (text, width) => {
  expect(stringWidth(text)).toBe(width);
});

test('ambiguous characters are narrow unless asked otherwise', () => {
  expect([stringWidth('±─'), stringWidth('±─', 2), stringWidth('a\u0301', 2)]).toEqual([2, 4, 1]);
});

test('graphemes are those of Intl.Segmenter', () => {
  const segmenter = new Intl.Segmenter();
  const joiners = [
    ...'a \r\n\u0301\u200d\u200b\u200c\ufe0f\u20e3👨❤🏽🇺🇸\u1100\u1161\u11a8가क\u094d\u093fกำ\u0600ｶﾞ',
  ];
  const unit = fc.oneof(
    { arbitrary: fc.constantFrom(...joiners), weight: 4 },
    { arbitrary: fc.integer({ min: 0, max: 0x1ffff }).map((code) => String.fromCodePoint(code)), weight: 1 },
  );
  const same = fc.property(fc.string({ unit }), (text) => {
    expect(graphemes(text)).toEqual([...segmenter.segment(text)].map(({ segment }) => segment));
  });
  fc.assert(same, fuzzOptions(2000));
});

test('Latin, CJK, box drawing and emoji are measured without Intl.Segmenter', () => {
  const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
  expect(stringWidth('cafe\u0301 你好한글 ╭─╮ 😀⚠️👨‍👩‍👧🇺🇸')).toBe(26);
  expect(segment).not.toHaveBeenCalled();
  segment.mockRestore();
});

test.each(['\u0301', '\u0941'])('a cell holds a bounded part of an endless cluster', (mark) => {
  const [row = ''] = rows(plain(`a${mark.repeat(10_000)}b`), 10);
  expect(row).toBe(`a${mark.repeat(63)}b`);
});
