import fc from 'fast-check';
import { expect, test } from 'vitest';
import { styledText } from './builder.ts';
import { settledLines } from './growth.ts';
import { NO_LOOK } from './look.ts';
import { wrap } from './wrap.ts';

const PIECES = [
  ' ',
  ' ',
  'a',
  'word',
  'longerword',
  '\n',
  '\t',
  '漢',
  '\u0301',
  '\ufe0f',
  '\u200d',
  '👩',
  '🇯',
  '⚠',
  '，',
  '-',
  '/',
  '.',
  '(',
  'ภาษา',
  'ไทย',
];
const piece = fc.constantFrom(...PIECES, '\ud83d', '\udc3e', '\x1b[1m', '\x1b[22m');

test('text that grows a piece at a time is measured and wrapped as if it had come whole', () => {
  let reused = 0;
  const property = fc.property(
    fc.array(piece, { minLength: 10, maxLength: 40 }),
    fc.constantFrom(1, 3, 6.5, 8, 12),
    fc.constantFrom('wrap', 'prose', 'prose', 'hard', 'truncate'),
    (pieces, columns, mode) => {
      let raw = '';
      let text = styledText(raw, NO_LOOK, 0, 1);
      let lines = [];
      for (const next of pieces) {
        raw += next;
        const grown = styledText(raw, NO_LOOK, 0, 1, text);
        const settled = settledLines(text, lines, grown);
        reused += settled.length;
        [text, lines] = [grown, wrap(grown, columns, mode, settled)];
        const whole = styledText(raw, NO_LOOK, 0, 1);
        expect(text).toEqual(whole);
        expect(lines).toEqual(wrap(whole, columns, mode));
      }
    },
  );
  const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
  fc.assert(property, { seed: 8, numRuns });
  expect(reused).toBeGreaterThan(4 * numRuns);
});
