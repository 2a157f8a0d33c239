import { describe, expect, test } from 'vitest';
import { Display } from '../../../../tests/support/display.ts';
import { SCRIPT_SAMPLES } from '../../../../tests/support/script-samples.ts';
import { CellBuffer } from '../buffer.ts';
import { basic } from '../color.ts';
import { PLAIN, restyle } from '../style.ts';
import { graphemes, stringWidth } from '../text/index.ts';
import type { MeasuredWidths } from './disputed.ts';
import { ScreenDiff } from './screen-diff.ts';

const pad = (text: string, width: number): string => text + ' '.repeat(width - stringWidth(text));

/** One row of xterm.js. `show` returns what it then holds, with blanks for cells that were skipped. */
function open(columns: number, unicode: string, isMeasured: boolean) {
  const display = new Display({ columns, rows: 2 });
  const ruler = new Display();
  for (const { xterm } of [display, ruler]) xterm.unicode.activeVersion = unicode;
  const widths: MeasuredWidths = {
    version: 0,
    probe: () => '',
    widthOf(grapheme) {
      ruler.write(`\r\n${grapheme}`);
      return isMeasured ? ruler.cursor().x : undefined;
    },
  };
  const diff = new ScreenDiff({ colorLevel: 3, attributes: true, widths });
  const cursor = { x: 0, y: 0 };
  const show = (text: string, style = PLAIN): string => {
    const buffer = new CellBuffer(columns, 1);
    let x = 0;
    for (const grapheme of graphemes(text)) {
      buffer.put(x, 0, grapheme, stringWidth(grapheme), style);
      x += stringWidth(grapheme);
    }
    display.write(diff.update(buffer, { top: 0, rows: 1, columns, originRow: 0 }, cursor));
    expect([display.cursor(), display.lines()[1]]).toEqual([cursor, '']);
    return display.lines()[0] ?? '';
  };
  return { display, diff, show };
}

describe.each([
  ['6', false],
  ['6', true],
  ['15-graphemes', false],
  ['15-graphemes', true],
])('with the widths of Unicode %s (measured: %s)', (unicode, isMeasured) => {
  test.each(Object.entries(SCRIPT_SAMPLES))('%s is whole, drawn and then updated', (_script, sample) => {
    const { display, show } = open(70, unicode, isMeasured);
    const reversed = sample.split(' ').reverse().join(' ');
    for (const text of [sample, `${sample} 1`, `${sample} 2`, reversed, `> ${sample}`, 'plain']) {
      expect(show(text)).toBe(text);
      expect(show(`│${text}│`).replace(/ +│/, '│')).toBe(`│${text}│`);
      expect(show(`│${pad(text, 60)}│ next`).replace(/ +│/, '│')).toBe(`│${text}│ next`);
      expect(display.cellAt(61, 0).text).toBe('│');
    }
  });

  test('at the edge of the window, blanks and then the border give way to letters', () => {
    const { show } = open(12, unicode, isMeasured);
    expect(show(`${pad('हिन्दी', 9)}end`)).toMatch(/^हिन्दी +end$/);
    expect(show('│1234567น้ำน้ำ │')).toMatch(/^│1234567น้ำน้ำ/);
  });
});

test('a measured row keeps its border straight with just enough room', () => {
  const { display, show } = open(20, '6', true);
  expect(show('│น้ำ น้ำ  │')).toBe('│น้ำ น้ำ│');
  expect(display.cellAt(6, 0).text).toBe('│');
});

test('a measured row maps columns both ways, for the cursor and the mouse', () => {
  const { display, diff, show } = open(30, '6', true);
  show('น้ำน้ำ a       b น้ำ');
  const [a, b] = [display.find('a').x, display.find('b').x];
  expect([3, 11, 14, 15].map((x) => diff.terminalColumn(x, 0))).toEqual([a, b, 15, 16]);
  expect([a, b, 0, 1].map((column) => diff.bufferColumn(column, 0))).toEqual([3, 11, 0, 0]);
});

test('letters that are drawn narrow leave no hole in a background, and count as narrow in a resize', () => {
  const display = new Display();
  const buffer = new CellBuffer(20, 1);
  const style = restyle(PLAIN, { bg: basic(4) });
  // The layout gives this two cells, and the terminal one.
  buffer.put(0, 0, 'ก้', 2, style);
  const diff = new ScreenDiff({ colorLevel: 3, attributes: true });
  display.write(diff.update(buffer, { top: 0, rows: 1, columns: 20, originRow: 0 }, { x: 0, y: 0 }));
  expect(display.cellAt(1, 0)).toEqual({ ...display.cellAt(0, 0), text: ' ' });
  expect(diff.rowWidths()).toEqual([1]);
});
