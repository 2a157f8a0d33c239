import fc from 'fast-check';
import { expect, test } from 'vitest';
import { basic, indexed, rgb } from '../color.ts';
import { BOLD, DIM, PLAIN, type Style, UNDERLINE } from '../style.ts';
import {
  bufferToString,
  lookStyle,
  NO_LOOK,
  ownerAt,
  type StyledText,
  sanitizeLine,
  styledText,
  TextBuilder,
} from './index.ts';
import { fuzzOptions, paint, plain, rows, WRAP_MODES } from './show.fixture.ts';

const lastStyle = (raw: string): Style | undefined => plain(`${raw}x`).runs.at(-1)?.style;

function fromPieces(pieces: readonly string[]): StyledText<null> {
  const builder = new TextBuilder<null>(1);
  builder.open(NO_LOOK, null);
  for (const piece of pieces) builder.append(piece);
  builder.close();
  return builder.build();
}

test.each<[string, Partial<Style>]>([
  ['\x1b[1;31;104m', { flags: BOLD, fg: basic(1), bg: basic(12) }],
  ['\x1b[38;5;200;48;2;1;2;3;4m', { fg: indexed(200), bg: rgb(1, 2, 3), flags: UNDERLINE }],
  ['\x1b[38:2::1:2:3;48:2:4:5:6m', { fg: rgb(1, 2, 3), bg: rgb(4, 5, 6) }],
  ['\x1b[4:3;58:5:9m', { flags: UNDERLINE, underlineColor: indexed(9) }],
  ['\x1b[4m\x1b[4:0m', PLAIN],
  ['\x1b[1;2m\x1b[22m', PLAIN],
  ['\x1b[1;31m\x1b[m', PLAIN],
  ['\x1b[38;2;1m\x1b[38;5;999m\x1b[>4;2m', PLAIN],
  ['\x9b2m', { flags: DIM }],
  ['\x1b]8;id=1;https://a/b;c\x1b\\\x1b[0m', { link: 'https://a/b;c' }],
  ['\x1b]8;;https://a\x07\x1b]8;;\x07', PLAIN],
  [`\x1b]8;;${'a'.repeat(9000)}\x07`, PLAIN],
])('sequence %# becomes a style', (raw, style) => {
  expect(plain(`${raw}x`).text).toBe('x');
  expect(lastStyle(raw)).toMatchObject(style);
});

test.each([
  ['cursor movement', '\x1b[2J\x1b[10;10H\x1b7\x1bc'],
  ['modes', '\x1b[?1049h\x1b[2 q\x1b(0'],
  ['a clipboard write', '\x1b]52;c;aGk=\x07'],
  ['a title', '\x1b]0;hi\x1b\\'],
  ['device strings', '\x1bPq#0\x1b\\\x1b_Ga=T\x1b\\'],
  ['their 8-bit forms', '\x9b2J\x9d0;hi\x9c\x90q\x9c\x85'],
  ['a cancelled string', '\x1b]0;hi\x18'],
  ['controls', '\0\x07\b\r\v\f\x7f'],
])('%s never reaches the text', (_, raw) => {
  expect(plain(`a${raw}b`).text).toBe('ab');
});

test('CRLF is one newline, and a newline breaks off a sequence', () => {
  expect(plain('a\r\nb\x1b[3\nc')).toMatchObject({ text: 'a\nb\nc', height: 3, width: 1 });
});

test('lone surrogates show as U+FFFD, but a pair cut in two is kept', () => {
  expect(plain('\ud83da\ude00').text).toBe('\ufffda\ufffd');
  expect(fromPieces(['\ud83d', '\ude00'])).toMatchObject({ text: '😀', width: 2 });
});

test('empty text has no lines', () => {
  expect([plain('').height, plain('\x1b[1m').height, plain('\n').height]).toEqual([0, 0, 2]);
});

test('a link or title cannot end its own sequence', () => {
  const hostile = 'https://a\x07\x1b[2J\x9c\ud800';
  expect(sanitizeLine(hostile)).toBe('https://a[2J\ufffd');
  expect(lookStyle({ ...NO_LOOK, link: hostile }).link).toBe('https://a[2J\ufffd');
});

test('a nested Text owns exactly its characters', () => {
  const builder = new TextBuilder<string>(1);
  builder.open(NO_LOOK, 'outer');
  builder.append('a\t');
  builder.open(NO_LOOK, 'inner');
  builder.append('bc');
  builder.close();
  builder.append('d');
  const text = builder.build();
  const owners = [-1, 7, 8, 9, 10, 11].map((offset) => ownerAt(text, offset));
  expect(owners).toEqual([undefined, 'outer', 'inner', 'inner', 'outer', undefined]);
});

test('a reset in the text leaves the look of its Text', () => {
  const text = styledText('\x1b[32ma\x1b[0mb', { ...NO_LOOK, fg: basic(1) }, null, 1);
  expect(bufferToString(paint(text, 9))).toBe('\x1b[32ma\x1b[31mb\x1b[39m');
});

test('looks never get the style of another, however many there are', () => {
  const looks = Array.from({ length: 10_000 }, (_, n) => ({
    ...NO_LOOK,
    fg: rgb(0, n >> 8, n),
    flags: n % 3,
  }));
  const styles = looks.map(lookStyle);
  expect(styles.map(({ fg, flags }) => [fg, flags])).toEqual(looks.map(({ fg, flags }) => [fg, flags]));
});

const FRAGMENTS = [
  ...['\x1b', '\x1b[', '\x1b]', '\x1b]8;;', '\x1bP', '\x1b\\', '\x9b', '\x9d', '\x9c', '\x07', '\x18', '\0'],
  ...['m', ';', ':', '1', '38', '2', '5', '?', ' ', '\t', '\r', '\n', '\ud83d', '\ude00', '\u0301', '\u200d'],
  ...['\ufe0f', '\u0600', '\u093f', '你', '🇺', '\x1b[31m'],
];
const garbage = fc.array(
  fc.oneof(fc.constantFrom(...FRAGMENTS), fc.string({ unit: 'binary', maxLength: 2 })),
  {
    maxLength: 40,
    size: 'max',
  },
);

test('no garbage puts a control character in a cell or a link', () => {
  const modes = fc.constantFrom(...WRAP_MODES);
  const safe = fc.property(garbage, fc.integer({ min: -1, max: 9 }), modes, (pieces, columns, mode) => {
    const text = fromPieces(pieces);
    const shown = [...rows(text, columns, mode), ...text.runs.map(({ style }) => style.link)];
    expect(shown.join('')).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    expect(text.runs.at(-1)?.end ?? 0).toBe(text.text.length);
  });
  fc.assert(safe, fuzzOptions(1000));
});

test('text means the same wherever it is cut', () => {
  const same = fc.property(garbage, (pieces) => {
    const raw = pieces.join('');
    expect(fromPieces(raw.split(''))).toEqual(plain(raw));
  });
  fc.assert(same, fuzzOptions(1000));
});
