import { expect, test } from 'vitest';
import { withOverhang, wrap } from './index.ts';
import { plain } from './show.fixture.ts';

test.each([
  ['น้ำ', 2],
  ['हिन्दी', 5],
  ['বাংলা', 5],
  ['स्त्री', 4],
])('%s takes %i cells in a terminal that counts letters', (word, cells) => {
  expect(withOverhang(plain(word)).width).toBe(cells);
});

test.each(['plain', '漢字 e\u0301 👨‍👩‍👧'])('%s has no overhang', (raw) => {
  const text = plain(raw);
  expect(withOverhang(text)).toBe(text);
});

test.each(['wrap', 'prose'] as const)('%s leaves room for the overhang at the end of each row', (mode) => {
  const text = plain('हिन्दी हिन्दी हिन्दी');
  const rows = wrap(withOverhang(text), 10, mode).map(({ start, end }) => text.text.slice(start, end).trim());
  expect(rows).toEqual(['हिन्दी', 'हिन्दी', 'हिन्दी']);
});
