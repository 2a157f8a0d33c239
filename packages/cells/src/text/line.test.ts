import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CellBuffer } from '../buffer.ts';
import {
  columnAt,
  drawLine,
  graphemeEnd,
  offsetAt,
  sourceLineAt,
  sourceText,
  wordAt,
  wrap,
} from './index.ts';
import { fuzzOptions, paint, plain, WRAP_MODES } from './show.fixture.ts';

const texts = fc
  .string({
    unit: fc.constantFrom('a', 'bc', ' ', '你', '👨‍👩‍👧', 'x\u0301', '\u200b', '\x1b[31m', '\x1b[m'),
  })
  .map(plain);

function draw(buffer: CellBuffer, raw: string, x: number, left = 0, width = buffer.width - left): string {
  const text = plain(raw);
  for (const line of wrap(text, 99, 'wrap'))
    drawLine(buffer, text, line, x, 0, { x: left, y: 0, width, height: 1 });
  return buffer.rowText(0);
}

test('a wide character that the clip cuts becomes a space', () => {
  const buffer = new CellBuffer(8, 1);
  draw(buffer, '........', 0);
  expect(draw(buffer, '你好世界', 0, 1, 6)).toBe('. 好世 .');
});

test('text drawn over half of a wide character blanks the other half', () => {
  const buffer = new CellBuffer(8, 1);
  draw(buffer, '你好世界', 0);
  expect(draw(buffer, 'a😀b', 1)).toBe(' a😀b 界');
  expect(draw(buffer, 'x世界', 0)).toBe('x世界 界');
});

test('text may start left of the buffer and end right of it', () => {
  expect(draw(new CellBuffer(3, 1), 'abc\x1b[1mdefg', -2)).toBe('cde');
});

test('every cell of a line leads to the grapheme shown there, and back', () => {
  const modes = fc.constantFrom(...WRAP_MODES);
  const consistent = fc.property(texts, fc.integer({ min: 1, max: 9 }), modes, (text, columns, mode) => {
    const buffer = paint(text, columns, mode);
    for (const [y, line] of wrap(text, columns, mode).entries()) {
      expect([offsetAt(text, line, -1), offsetAt(text, line, line.width)]).toEqual([line.start, line.end]);
      for (let x = 0; x < line.width; x++) {
        const offset = offsetAt(text, line, x);
        const head = buffer.textAt(x, y) ? x : x - 1;
        const grapheme =
          offset === line.elided?.start ? '…' : text.text.slice(offset, graphemeEnd(text, offset));
        expect([columnAt(text, line, offset), grapheme]).toEqual([head, buffer.textAt(head, y)]);
      }
    }
  });
  fc.assert(consistent, fuzzOptions(500));
});

test('copied text has its tabs back', () => {
  const text = plain('a\tb\n\tc');
  expect(sourceText(text, 0, text.text.length)).toBe('a\tb\n\tc');
  expect([sourceText(text, 4, 9), sourceText(text, 0, 3), sourceText(text, 8, 10)]).toEqual([
    '\tb',
    'a\t',
    'b\n',
  ]);
});

test.each<[string, number, string]>([
  ['one two three', 5, 'two'],
  ['one   two', 4, '   '],
  ['see src/app.ts.', 5, 'src/app.ts'],
  ['(cafe\u0301)', 5, 'cafe\u0301'],
  ['a, b', 1, ','],
  ['a👨‍👩‍👧b', 3, '👨‍👩‍👧'],
  ['a\nb', 1, ''],
  ['我们喜欢学习中文', 3, '喜欢'],
  ['请运行npm然后等待', 4, 'npm'],
  ['これは日本語のテキストです', 8, 'テキスト'],
  ['ฉันชอบกินข้าว', 4, 'ชอบ'],
  ['मुझे हिन्दी पसंद है', 7, 'हिन्दी'],
  ['من می\u200cخواهم بروم', 4, 'می\u200cخواهم'],
])('a double click in %j at %i selects %j', (raw, offset, word) => {
  const { start, end } = wordAt(plain(raw), offset);
  expect(raw.slice(start, end)).toBe(word);
});

test('a source line reaches from newline to newline', () => {
  const lines = [0, 1, 3, 4].map((offset) => sourceLineAt(plain('\nab\ncd'), offset));
  expect(lines.map(({ start, end }) => `${start}-${end}`)).toEqual(['0-0', '1-3', '1-3', '4-6']);
});
