import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSnapshot, parseSnapshot } from './format.ts';
import { type Screen, trimLines } from './screen.ts';

/** Users have files like this one, so every later release must read it. */
const FORMAT_1 = `inkpaw-storybook snapshot, format 1
size 10x4
cursor 3,2

|[ Save ]  |
|          |
|日本 |é|  |

row 0, 0-7: bold color=#4a7df5
row 2, 0-3: underline href=https://example.com/

end
`;

const SCREEN: Screen = {
  columns: 10,
  rows: 4,
  cursor: '3,2',
  lines: ['[ Save ]', '', '日本 |é|'],
  styles: [
    { row: 0, from: 0, to: 7, style: 'bold color=#4a7df5' },
    { row: 2, from: 0, to: 3, style: 'underline href=https://example.com/' },
  ],
};

const read = (text: string): Screen => parseSnapshot(Buffer.from(text));

test('format 1 is written and read', () => {
  expect(formatSnapshot(SCREEN)).toBe(FORMAT_1);
  expect(read(FORMAT_1)).toEqual(SCREEN);
});

test.each([
  ['CRLF', Buffer.from(FORMAT_1.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', Buffer.from(`\ufeff${FORMAT_1}`)],
  ['UTF-16', Buffer.from(`\ufeff${FORMAT_1}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${FORMAT_1}`, 'utf16le').swap16()],
  ['trailing spaces and no last newline', Buffer.from(FORMAT_1.replaceAll('\n', ' \n').trimEnd())],
])('a snapshot saved with %s reads the same', (_name, bytes) => {
  expect(parseSnapshot(bytes)).toEqual(SCREEN);
});

test.each([
  [FORMAT_1.replace('format 1', 'format 2'), /has format 2.*Upgrade inkpaw-storybook/],
  ['', /is empty/],
  ['my notes', /does not start with/],
  [FORMAT_1.slice(0, 90), /last line is not "end"/],
  [FORMAT_1.replace('|[', '<<<<<<< HEAD\n|['), /line 5 starts a merge conflict/],
  [FORMAT_1.replace('size 10x4', 'size ten'), /not a size/],
  [FORMAT_1.replace('row 2,', 'row two,'), /line 10 is not expected/],
])('a snapshot that cannot be read says why (%#)', (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

test('a legacy code page is refused, not misread', () => {
  expect(() => parseSnapshot(Buffer.from(FORMAT_1.replace('日本', 'ab'), 'latin1'))).toThrow(/not UTF-8/);
});

test('any text on the screen comes back as it was', () => {
  const line = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('end', '<<<<<<< HEAD', 'row 0, 0-1: bold', '|', ' \u00a0', 'a\u2028b'),
  );
  const comesBack = fc.property(fc.array(line), (lines) => {
    const screen = { ...SCREEN, lines: trimLines(lines) };
    expect(read(formatSnapshot(screen))).toEqual(screen);
  });
  fc.assert(comesBack, { seed: 1 });
});
