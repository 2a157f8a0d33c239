import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_LOOK, settledLines, styledText, wrap } from './index.ts';
import { fuzzOptions, plain } from './show.fixture.ts';

const prose = (raw: string, columns: number): string[] => {
  const text = plain(raw);
  return wrap(text, columns, 'prose').map(({ start, end }) => text.text.slice(start, end));
};

test.each<[string, number, string[]]>([
  ['aaaa bbbbb cc', 10, ['aaaa bbbbb', 'cc']],
  ['aaaa     bbbbb   ', 5, ['aaaa', 'bbbbb']],
  ['  indented text\n\n  more', 10, ['  indented', 'text', '', '  more']],
  ['a abcdefghijkl m', 5, ['a', 'abcde', 'fghij', 'kl m']],
  ['  abcdefghijkl', 8, ['  abcdef', 'ghijkl']],
  ['      word', 8, ['', 'word']],
  ['a well-known fact', 8, ['a well-', 'known', 'fact']],
  ['on 2026-01-02 or -5', 12, ['on', '2026-01-02', 'or -5']],
  ['use --force here', 8, ['use', '--force', 'here']],
  ['now run ./build', 10, ['now run', './build']],
  ['open .env', 6, ['open', '.env']],
  ['https://example.com/some/long/path', 22, ['https://example.com/', 'some/long/path']],
  ['edit src/retry.ts now', 14, ['edit', 'src/retry.ts', 'now']],
  ['see https://a.org/my-page?x=1', 26, ['see', 'https://a.org/my-page?x=1']],
  ['请看src/retry.ts。', 14, ['请看', 'src/retry.ts。']],
  ['see some/very/long/path', 14, ['see some/very/', 'long/path']],
  ['it costs $3.50, or 10%', 13, ['it costs', '$3.50, or 10%']],
  ['wait—what', 7, ['wait—', 'what']],
  ['it is 10\u00a0km', 9, ['it is', '10\u00a0km']],
  ['long\u200bword', 6, ['long\u200b', 'word']],
  ['il dit « oui » bien !', 8, ['il dit', '« oui »', 'bien !']],
  ['Run npm 然后等待所有依赖安装完成再继续', 30, ['Run npm 然后等待所有依赖安装完', '成再继续']],
  ['一二三四五六七八九十，十一', 20, ['一二三四五六七八九', '十，十一']],
  ['一二三（四五）。六', 8, ['一二三', '（四', '五）。六']],
  ['他说：“你好”然后走了', 8, ['他说：', '“你好”然', '后走了']],
  ['请运行install命令', 10, ['请运行', 'install命', '令']],
  ['これはちょっとコーヒー', 8, ['これは', 'ちょっと', 'コーヒー']],
  ['ฉันชอบกินข้าวผัดมาก', 8, ['ฉันชอบกิน', 'ข้าวผัดมาก']],
  ['ok 👍👍👍', 6, ['ok 👍', '👍👍']],
  ['你好', 1, ['你', '好']],
  ['ab cd', 2.5, ['ab', 'cd']],
  ['ab cd', 0, ['ab cd']],
])('%j in %d columns', (raw, columns, expected) => {
  expect(prose(raw, columns)).toEqual(expected);
});

test('rows fit, lose only spaces, and are the same in the width of the widest', () => {
  const unit = fc.constantFrom(
    ' ',
    ' ',
    'a',
    'word',
    '-',
    '/',
    '(',
    ')',
    '!',
    '漢',
    '。',
    '「',
    '👩‍🚀',
    'e\u0301',
  );
  const property = fc.property(
    fc.string({ unit, maxLength: 40 }),
    fc.integer({ min: 2, max: 14 }),
    (raw, columns) => {
      const lines = wrap(plain(raw), columns, 'prose');
      const rows = prose(raw, columns);
      const widest = Math.max(2, ...lines.map((line) => line.width));
      expect(widest).toBeLessThanOrEqual(columns);
      expect(rows.join('').replaceAll(' ', '')).toBe(raw.replaceAll(' ', ''));
      expect(rows.slice(1).filter((row) => /^ |^$/.test(row))).toEqual([]);
      expect(prose(raw, widest)).toEqual(rows);
    },
  );
  fc.assert(property, fuzzOptions(500));
});

test.each(['然后等待所有依赖安装完成，', 'ฉันชอบกินข้าวผัดมาก', 'some words '])(
  'a growing paragraph of %j is wrapped again only at its end',
  (piece) => {
    const before = plain(piece.repeat(200));
    const lines = wrap(before, 40, 'prose');
    const after = styledText(piece.repeat(201), NO_LOOK, null, 1, before);
    const settled = settledLines(before, lines, after);
    expect(lines.length - settled.length).toBeLessThanOrEqual(3);
    expect(wrap(after, 40, 'prose', settled)).toEqual(wrap(after, 40, 'prose'));
  },
);

// Any quadratic step would take hours on these.
test.each(['a', 'abcd ', '你', ' ', '( ', '-', '。'])('a megabyte of %j is wrapped', (piece) => {
  const lines = wrap(plain(`${piece.repeat(1_000_000 / piece.length)}x`), 100, 'prose');
  expect(lines.at(-1)?.end).toBe(1_000_001);
});
