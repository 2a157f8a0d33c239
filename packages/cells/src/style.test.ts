import { expect, test } from 'vitest';
import { basic } from './color.ts';
import { BOLD, PLAIN, restyle, sameStyle } from './style.ts';

const bold = restyle(PLAIN, { flags: BOLD });

test('a style with nothing set is the plain one', () => {
  expect(restyle(bold, { flags: 0, order: 'b' })).toBe(PLAIN);
});

test('restyling keeps the other fields and shares equal styles', () => {
  expect(restyle(bold, { fg: basic(1) })).toBe(restyle(PLAIN, { fg: basic(1), flags: BOLD }));
});

test('styles look the same whatever their order, but not with another link', () => {
  expect(sameStyle(bold, restyle(bold, { order: 'b' }))).toBe(true);
  expect(sameStyle(bold, restyle(bold, { link: 'https://example.com' }))).toBe(false);
});
