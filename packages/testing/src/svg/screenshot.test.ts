import {
  BOLD,
  basic,
  CellBuffer,
  DIM,
  graphemes,
  HIDDEN,
  INVERSE,
  ITALIC,
  indexed,
  OVERLINE,
  PLAIN,
  restyle,
  rgb,
  STRIKETHROUGH,
  type Style,
  stringWidth,
  UNDERLINE,
} from '@inkpaw/cells';
import { expect, test } from 'vitest';
import { bufferToSvg } from './index.ts';

function screenOf(lines: string[], look: Partial<Style> = {}): CellBuffer {
  const buffer = new CellBuffer(Math.max(...lines.map((line) => stringWidth(line))), lines.length);
  for (const [y, line] of lines.entries()) {
    let x = 0;
    for (const grapheme of graphemes(line)) {
      buffer.put(x, y, grapheme, stringWidth(grapheme), restyle(PLAIN, look));
      x += stringWidth(grapheme);
    }
  }
  return buffer;
}

const texts = (svg: string): string[] => svg.match(/<text.*?<\/text>/g) ?? [];
const paths = (svg: string): string[] => [...svg.matchAll(/ d="(.*?)"/g)].map((match) => match[1] ?? '');

test('words fill their cells exactly, and other graphemes are centred in theirs', () => {
  expect(texts(bufferToSvg(screenOf(['to do  漢👍🏽', ' ok'])))).toEqual([
    '<text x="25" y="0" textLength="50">to do</text>',
    '<text x="80" y="0">漢</text>',
    '<text x="100" y="0">👍🏽</text>',
    '<text x="20" y="20" textLength="20">ok</text>',
  ]);
});

test('a border is four unbroken lines', () => {
  const svg = bufferToSvg(screenOf(['┌──┐', '│  │', '└──┘']));
  expect(paths(svg)).toEqual(['M5.5 10.5h30M5.5 50.5h30M5.5 10.5v40M35.5 10.5v40']);
});

test('every box, block and braille glyph is a shape', () => {
  const codes = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, n) => first + n);
  for (const code of [...codes(0x2500, 160), ...codes(0x2801, 255)]) {
    const svg = bufferToSvg(screenOf([String.fromCharCode(code)]));
    expect(texts(svg)).toEqual([]);
    expect(paths(svg).join('')).toMatch(/^M[-\d. MhvlaHV]+$/);
  }
});

test.each<[Partial<Style>, string]>([
  [{ fg: basic(1) }, 'fill="#ef6b73"'],
  [{ fg: indexed(1) }, 'fill="#ef6b73"'],
  [{ fg: indexed(196) }, 'fill="#ff0000"'],
  [{ bg: rgb(0, 0, 3) }, '<path stroke="#000003" stroke-width="20" d="M0 10h20"/>'],
  [{ flags: BOLD | ITALIC }, 'font-weight="bold" font-style="italic"'],
  [{ flags: DIM, fg: rgb(200, 200, 200), bg: rgb(0, 0, 0) }, 'fill="#6e6e6e"'],
  [{ flags: INVERSE }, 'fill="#171a21">hi'],
  [{ flags: UNDERLINE, underlineColor: rgb(1, 2, 3) }, 'stroke="#010203" stroke-width="1" d="M0 18.5h20"'],
  [{ flags: STRIKETHROUGH | OVERLINE }, 'd="M0 0.5h20M0 10.5h20"'],
  [{ link: 'https://example.com/?a&b' }, '<a href="https://example.com/?a&amp;b">'],
])('the style %o is shown', (look, markup) => {
  expect(bufferToSvg(screenOf(['hi'], look))).toContain(markup);
});

test('hidden text is not in the file', () => {
  expect(bufferToSvg(screenOf(['secret'], { flags: HIDDEN }))).not.toContain('secret');
});

test('a title adds a window, and is shortened to fit it', () => {
  const buffer = screenOf([' '.repeat(20)]);
  expect(bufferToSvg(buffer)).not.toContain('<circle');
  const svg = bufferToSvg(buffer, { title: 'A rather long title' });
  expect(svg).toContain('<title>A rather long title</title>');
  expect(texts(svg)[0]).toContain('>A rather…<');
});

test('the cursor is shown only on the screen, and the theme can be light', () => {
  const buffer = screenOf(['ab']);
  const svg = bufferToSvg(buffer, { theme: 'light', cursor: { x: 1, y: 0 } });
  expect(svg).toContain('<rect x="10" y="0" width="10" height="20" fill="#272c36"');
  expect(bufferToSvg(buffer, { cursor: { x: 2, y: 0 } })).toBe(bufferToSvg(buffer));
  expect(() => bufferToSvg(buffer, { theme: 'blue' as 'dark' })).toThrow("not 'blue'");
});

test('text, links and titles cannot add markup', () => {
  const markup = '"></text><script>&x;</script>';
  const svg = bufferToSvg(screenOf([markup], { link: `https://example.com/${markup}` }), {
    title: `${markup}\x1b\ud800\uffff`,
  });
  const tags = new Set(svg.match(/(?<=<)\w+/g));
  expect(tags).toEqual(new Set(['svg', 'title', 'rect', 'circle', 'text', 'g', 'a']));
  expect(svg).toContain('&quot;&gt;&lt;/text&gt;&lt;script&gt;&amp;x;&lt;/script&gt;���</title>');
  expect(bufferToSvg(screenOf(['x'], { link: 'javascript:alert(1)' }))).not.toContain('href');
});
