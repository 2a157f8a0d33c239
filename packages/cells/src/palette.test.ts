import fc from 'fast-check';
import { expect, test } from 'vitest';
import { basic, colorValue, DEFAULT_COLOR, indexed, parseColor, RGB } from './color.ts';
import { colorDifference, toLab } from './color-difference.ts';
import { nearestColor, toRgb } from './palette.ts';

test.each([
  ['#1e1e2e', 'a dark grey', 234],
  ['#12361f', 'a dark green', 22],
  ['#ffebe9', 'a pale red', 224],
  ['#dafbe1', 'a pale green', 194],
  ['#808080', 'mid-grey', 244],
  ['#ff8800', 'orange', 208],
])('with 256 colours, %s is %s', (color, _, entry) => {
  expect(colorValue(nearestColor(parseColor(color), 2))).toBe(entry);
});

test.each([
  ['#808080', 'gray'],
  ['#1e1e2e', 'black'],
  ['#dddddd', 'white'],
  ['#b87a00', 'yellow'],
  ['#e5484d', 'redBright'],
  ['#1f9950', 'green'],
  ['#4a7df5', 'blueBright'],
  ['#1b1646', 'black'],
  ['#0b3d0b', 'black'],
  ['#56b6c2', 'cyan'],
  ['#c678dd', 'magentaBright'],
  ['ansi256(244)', 'gray'],
  ['ansi256(9)', 'redBright'],
])('with 16 colours, %s is %s', (color, name) => {
  expect(nearestColor(parseColor(color), 1)).toBe(parseColor(name));
});

test('a colour that the palette has is kept', () => {
  for (let entry = 0; entry < 256; entry++) {
    const exact = RGB | toRgb(indexed(entry), 0);
    if (entry < 16) expect(nearestColor(exact, 1)).toBe(basic(entry));
    else expect(nearestColor(exact, 2)).toBe(indexed(entry));
  }
  expect([DEFAULT_COLOR, basic(3), indexed(3)].map((color) => nearestColor(color, 2))).toEqual([
    DEFAULT_COLOR,
    basic(3),
    indexed(3),
  ]);
  expect(nearestColor(basic(3), 0)).toBe(DEFAULT_COLOR);
});

test('trying the neighbouring entries does nearly as well as trying all 240', () => {
  const entries = Array.from({ length: 240 }, (_, at) => toLab(toRgb(indexed(16 + at), 0)));
  let [ours, best] = [0, 0];
  for (const value of fc.sample(fc.noBias(fc.nat(0xffffff)), { seed: 3, numRuns: 300 })) {
    const differences = entries.map((entry) => colorDifference(toLab(value), entry));
    ours += differences[colorValue(nearestColor(RGB | value, 2)) - 16] ?? Infinity;
    best += Math.min(...differences);
  }
  expect(ours / best).toBeLessThan(1.1);
});

test("differences are CIEDE2000's", () => {
  const lab = (lightness: number, a: number, b: number) => ({ lightness, a, b });
  expect(colorDifference(lab(50, 2.6772, -79.7751), lab(50, 0, -82.7485))).toBeCloseTo(2.0425, 3);
  expect(colorDifference(lab(50, 0, 0), lab(50, -1, 2))).toBeCloseTo(2.3669, 3);
  expect(colorDifference(lab(50, 2.5, 0), lab(73, 25, -18))).toBeCloseTo(27.1492, 3);
});
