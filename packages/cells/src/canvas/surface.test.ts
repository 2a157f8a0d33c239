import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { CellBuffer } from '../buffer.ts';
import { basic, type Color, DEFAULT_COLOR, rgb } from '../color.ts';
import { BOLD, DIM, PLAIN } from '../style.ts';
import type { DefaultColors } from './blend.ts';
import type { CanvasPoint, CanvasResolution } from './context.ts';
import { Surface } from './surface.ts';

const [RED, BLUE] = [basic(1), basic(4)];
const DOT = '.'.charCodeAt(0);

/** A surface painted over dots, which show where it is transparent. */
function canvas(
  width: number,
  height: number,
  resolution: CanvasResolution = 'cell',
  ambiguous: 1 | 2 = 1,
  defaults: DefaultColors = {},
) {
  const surface = new Surface(width, height, resolution, ambiguous, defaults);
  const area = { x: 0, y: 0, width, height };
  const paint = (background: Color = DEFAULT_COLOR, x = 0, clip = area): CellBuffer => {
    const buffer = new CellBuffer(width, height);
    buffer.fill(area, DOT, PLAIN);
    surface.paint(buffer, x, 0, clip, background);
    return buffer;
  };
  const text = (buffer = paint()): string =>
    Array.from({ length: height }, (_, y) => buffer.rowText(y)).join('\n');
  const regions = (): string =>
    Array.from({ length: height }, (_row, y) =>
      Array.from({ length: width }, (_cell, x) => surface.regionAt(x, y) ?? '.').join(''),
    ).join('\n');
  return { surface, context: surface.context, paint, text, regions };
}

const points = (...pairs: [number, number][]): CanvasPoint[] => pairs.map(([x, y]) => ({ x, y }));

describe('shapes', () => {
  test('points, lines and rectangles, one of them partly erased', () => {
    const { context, text } = canvas(16, 4);
    context.point(0.4, 2.6);
    context.line(0, 0, 5, 2);
    context.strokeRect(7, 0, 4, 4);
    context.fillRect(16, 4, -4, -3);
    context.erase(13, 2, 2, 9);
    expect(text()).toBe(screen`
      ██.....████.....
      ..██...█..█.████
      ....██.█..█.█..█
      █......████.█..█`);
  });

  test('dashes continue around corners and can be offset', () => {
    const { context, text } = canvas(14, 3);
    context.strokeRect(0, 0, 5, 3, { dash: [2, 1] });
    context.line(6, 0, 13, 0, { dash: [2] });
    context.line(6, 1, 13, 1, { dash: [2], dashOffset: -1 });
    context.line(6, 2, 13, 2, { dash: [0, 0] });
    expect(text()).toBe(screen`
      ██.██.██..██..
      .......██..██.
      ██.██.████████`);
  });

  test('a filled polygon covers its outline', () => {
    const { context, text } = canvas(16, 4);
    context.fillPolygon(points([3, 0], [6, 3], [0, 3]));
    context.strokePolygon(points([11, 0], [14, 3], [8, 3]));
    expect(text()).toBe(screen`
      ...█.......█....
      ..███.....█.█...
      .█████...█...█..
      ███████.███████.`);
  });

  test('missing data leaves a gap in a polyline', () => {
    const { context, text } = canvas(7, 1);
    context.polyline(points([0, 0], [2, 0], [3, Number.NaN], [4, 0], [6, 0]));
    expect(text()).toBe('███.███');
  });

  test('half blocks and braille have more pixels than cells', () => {
    const blocks = canvas(5, 2, 'half-block');
    blocks.context.strokeRect(0, 0, blocks.context.width, blocks.context.height);
    expect(blocks.text()).toBe(screen`
      █▀▀▀█
      █▄▄▄█`);
    const dots = canvas(4, 2, 'braille');
    dots.context.line(0, 0, dots.context.width - 1, dots.context.height - 1);
    expect(dots.text()).toBe(screen`
      ⠑⢄..
      ..⠑⢄`);
  });

  test('blocks give way to backgrounds where the terminal would draw them wide', () => {
    const { context, paint } = canvas(1, 1, 'cell', 2);
    context.point(0, 0, { color: 'red' });
    expect([paint().textAt(0, 0), paint().styleAt(0, 0).bg]).toEqual([' ', RED]);
  });
});

describe('text', () => {
  test('is aligned, measured, cut at the edges and free of escapes', () => {
    const { context, text } = canvas(9, 4, 'braille');
    context.text(-2, 0, '漢字\x1b[2J\x1b[31m!');
    context.text(8, 4, 'abc\nd', { align: 'center' });
    context.text(17, 12, 'end', { align: 'right' });
    expect(text()).toBe(screen`
      .字!.....
      ...abc...
      ....d....
      ......end`);
    expect(context.measureText('漢字\nx')).toEqual({ width: 8, height: 8 });
  });

  test('takes the colour under it, and is hidden by later shapes', () => {
    const { context, paint, text } = canvas(5, 1);
    context.fillRect(0, 0, 2, 1, { color: 'blue' });
    context.text(0, 0, 'ab漢c', { color: 'red', bold: true });
    context.point(3, 0);
    expect(text()).toBe('ab.█c');
    expect(paint().styleAt(0, 0)).toMatchObject({ fg: RED, bg: BLUE, flags: BOLD });
  });

  test('leaves a space where the clip cuts a wide character', () => {
    const { context, paint, text } = canvas(8, 1);
    context.text(0, 0, '漢字漢');
    expect(text(paint(DEFAULT_COLOR, 1, { x: 2, y: 0, width: 4, height: 1 }))).toBe('.. 字 ..');
  });
});

describe('colours', () => {
  test('each half of a cell has its own, and an empty half shows the background', () => {
    const { context, paint, text } = canvas(3, 1, 'half-block');
    context.line(0, 0, 2, 0, { color: 'red' });
    context.point(0, 1, { color: 'blue' });
    context.point(2, 1);
    expect(text()).toBe('▀▀▄');
    expect(paint(basic(2)).styles).toMatchObject([
      { fg: RED, bg: BLUE },
      { fg: RED, bg: basic(2) },
      { fg: DEFAULT_COLOR, bg: RED },
    ]);
  });

  test('braille dots take the colour drawn last', () => {
    const { context, paint } = canvas(1, 1, 'braille');
    context.point(1, 3, { color: 'red' });
    context.point(0, 1, { color: 'blue' });
    expect(paint().styleAt(0, 0).fg).toBe(BLUE);
  });

  test('blend as light does, over shapes, text and the background', () => {
    const { context, paint } = canvas(3, 1);
    context.point(0, 0, { color: '#00ff00' });
    context.text(2, 0, 'a', { color: '#ffffff' });
    context.fillRect(0, 0, 3, 1, { color: '#ff0000', opacity: 0.5 });
    expect(paint(rgb(0, 0, 255)).styles).toMatchObject([
      { fg: rgb(188, 188, 0) },
      { fg: rgb(188, 0, 188) },
      { fg: rgb(255, 188, 188), bg: rgb(188, 0, 188) },
    ]);
  });

  test('a translucent polygon is even, corners included', () => {
    const { context, paint } = canvas(3, 3);
    context.fillPolygon(points([0, 0], [2, 0], [2, 2], [0, 2]), { color: '#fff', opacity: 0.5 });
    const colors = paint(rgb(0, 0, 0)).styles.map((style) => style.fg);
    expect(new Set(colors)).toEqual(new Set([rgb(188, 188, 188)]));
  });

  test("translucent ink blends toward the terminal's own colours", () => {
    const light = { foreground: rgb(0, 0, 0), background: rgb(255, 255, 255) };
    const { context, paint, surface } = canvas(4, 1, 'cell', 1, light);
    context.point(2, 0, { color: '#ff0000' });
    expect(surface.isTranslucent).toBe(false);
    context.point(0, 0, { color: '#ff0000', opacity: 0.5 });
    context.fillRect(1, 0, 2, 1, { opacity: 0.5 });
    context.text(3, 0, 'a', { opacity: 0.5 });
    expect(surface.isTranslucent).toBe(true);
    expect(paint().styles).toMatchObject([
      { fg: rgb(255, 188, 188), flags: 0 },
      { fg: rgb(188, 188, 188) },
      { fg: rgb(188, 0, 0) },
      { fg: rgb(188, 188, 188), bg: DEFAULT_COLOR },
    ]);
  });

  test('where the background is unknown, translucent ink is dim', () => {
    const { context, paint, text } = canvas(6, 1, 'half-block');
    const faint = { color: 'red', opacity: 0.5 };
    context.fillRect(0, 0, 1, 2, faint);
    context.point(1, 0, faint);
    context.point(2, 0, { color: 'blue' });
    context.point(2, 1, faint);
    context.text(3, 0, 'a', faint);
    context.point(4, 0, { color: 'red', opacity: 0.02 });
    context.point(5, 0, { color: 'red', opacity: 0.98 });
    expect(text()).toBe('█▀▄a.▀');
    const dim = { fg: RED, bg: DEFAULT_COLOR, flags: DIM };
    expect(paint().styles).toMatchObject([dim, dim, { ...dim, bg: BLUE }, dim, PLAIN, { fg: RED, flags: 0 }]);
  });
});

test('a cell reports the topmost shape with an id, until it is erased', () => {
  const { context, regions, surface } = canvas(10, 3);
  context.fillRect(0, 0, 4, 3, { id: 'r' });
  context.fillPolygon(points([4, 0], [6, 2], [2, 2]), { id: 'p', opacity: 0 });
  context.text(0, 0, 'hi');
  context.text(7, 1, '漢', { id: 't' });
  context.line(6, 0, 9, 0, { id: 'l', dash: [1] });
  context.erase(0, 2, 1, 1);
  expect(regions()).toBe(screen`
    rrrrp.llll
    rrrppp.tt.
    .rppppp...`);
  expect(surface.regionAt(10, 0)).toBeUndefined();
  context.clear();
  expect(regions()).toMatch(/^[.\n]+$/);
});

describe('bad input', () => {
  test('huge shapes are cut off, and those that are not finite are not drawn', () => {
    const { context, text } = canvas(4, 3);
    context.line(-1e300, 2, 1e300, 2);
    context.line(1e18, 1e18, 0, 0);
    context.line(3, 0, Number.POSITIVE_INFINITY, 0);
    context.fillPolygon(points([0, 0], [3, 0], [Number.NaN, 3]));
    expect(text()).toBe(screen`
      █...
      .█..
      ████`);
  });

  test('no number makes a shape hang, or survive an erase', () => {
    const number = fc.oneof(fc.double(), fc.integer({ min: -3, max: 9 }), fc.constant(Number.NaN));
    const property = fc.property(number, number, number, number, (a, b, c, d) => {
      const { context, text } = canvas(3, 1, 'braille');
      const options = { opacity: a, dash: [b, c], dashOffset: d };
      context.line(a, b, c, d, options);
      context.fillRect(a, b, c, d);
      context.strokeRect(a, b, c, d, options);
      context.fillPolygon(points([a, b], [c, d], [b, c]));
      context.text(a, b, 'x', options);
      expect(text()).toMatch(/^[.x⠁-⣿]{3}$/);
      context.erase(0, 0, 6, 4);
      expect(text()).toBe('...');
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });

  test('a size that is too large or an unknown resolution is named', () => {
    expect(new Surface(Number.NaN, -1, 'cell', 1).context).toMatchObject({ width: 0, height: 0 });
    expect(() => new Surface(1e9, 2, 'cell', 1)).toThrow('over the limit');
    expect(() => new Surface(1, 1, 'sixel' as CanvasResolution, 1)).toThrow("not 'sixel'");
  });
});
