import { expect, test } from 'vitest';
import { deferPatterns } from './lazy-patterns.ts';

const LETTER = String.raw`new RegExp("\\p{L}$", "uy")`;

test('a Unicode pattern is made by whichever use comes first', () => {
  expect(deferPatterns(`var A = ${LETTER};\nA.lastIndex = 1;\nA.test(text) && BA.test(text);`)).toBe(
    `var A;\n(A ??= ${LETTER}).lastIndex = 1;\n(A ??= ${LETTER}).test(text) && BA.test(text);`,
  );
});

test.each([
  `var A = ${LETTER};\nA.test(text);\ntext.match(A);`,
  `var A = ${LETTER};\nA.test(text);\nexport { A };`,
  'var A = new RegExp("a", "u");\nA.test(text);',
])('%j is left alone', (code) => {
  expect(deferPatterns(code)).toBe(code);
});
