import fc from 'fast-check';
import { renderToString, Text } from 'ink';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { type ColorLevel, indexed, parseColor, rgb } from './color.ts';
import { downgrade, toRgb } from './palette.ts';
import { applyLook, NO_LOOK } from './text/index.ts';
import { inkChalk } from './text/ink-chalk.fixture.ts';

function ours(color: string, level: ColorLevel): string {
  const shown = downgrade(parseColor(color), level);
  return applyLook('a', { ...NO_LOOK, fg: shown, bg: shown });
}

describe.each<ColorLevel>([0, 1, 2, 3])('at colour level %i', (level) => {
  test('every notation gives the bytes that Ink gives', () => {
    inkChalk.level = level;
    const names = ['red', 'whiteBright', 'blackBright', 'gray', 'grey', 'Red', 'bold', 'constructor', ''];
    const notations = ['#f80', '#FF8800', '#12345', '#ggg', 'rgb(1,2,3)', 'rgb( 250, 2 ,3 )', 'ansi256( 9 )'];
    for (const color of [...names, ...notations]) {
      const expected = renderToString(createElement(Text, { color, backgroundColor: color }, 'a'));
      expect(ours(color, level), color).toBe(expected);
    }
  });

  test('indexed colours and greys round as chalk rounds them', () => {
    inkChalk.level = level;
    for (let n = 0; n < 256; n++) {
      expect(ours(`ansi256(${n})`, level)).toBe(inkChalk.bgAnsi256(n).ansi256(n)('a'));
      expect(ours(`rgb(${n},${n},${n})`, level)).toBe(inkChalk.bgRgb(n, n, n).rgb(n, n, n)('a'));
    }
  });

  test('true colours round as chalk rounds them', () => {
    inkChalk.level = level;
    const same = fc.property(fc.noBias(fc.nat(0xffffff)), (value) => {
      const hex = `#${value.toString(16).padStart(6, '0')}`;
      expect(ours(hex, level)).toBe(inkChalk.bgHex(hex).hex(hex)('a'));
    });
    fc.assert(same, { seed: 8, numRuns: 1000 });
  });
});

test('channels out of range are clamped', () => {
  expect([parseColor('rgb(300,0,0)'), parseColor('ansi256(300)')]).toEqual([rgb(255, 0, 0), indexed(255)]);
});

test('colours have the values of the xterm palette', () => {
  const colors = [undefined, 'red', 'ansi256(67)', 'ansi256(244)', '#123456'].map(parseColor);
  expect(colors.map((color) => toRgb(color, -1))).toEqual([-1, 0xcd0000, 0x5f87af, 0x808080, 0x123456]);
});
