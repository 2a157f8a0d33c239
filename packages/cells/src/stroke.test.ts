import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CellBuffer } from './buffer.ts';
import { basic } from './color.ts';
import { Row } from './diff/row.ts';
import { ScreenDiff } from './diff/screen-diff.ts';
import { PLAIN, restyle } from './style.ts';
import { drawLine, NO_LOOK, styledText, wrap } from './text/index.ts';

const [COLUMNS, ROWS] = [12, 10];
const RED = restyle(PLAIN, { fg: basic(1) });
const CLIP = { x: 0, y: 0, width: COLUMNS, height: ROWS };
const VIEW = { top: 0, rows: ROWS, columns: COLUMNS, originRow: 1 };

const lineOf = (source: string) => {
  const text = styledText(source, NO_LOOK, undefined, 1);
  return { text, line: wrap(text, Infinity, 'wrap')[0] };
};

/** Returns a function that clears every row, lets `paint` draw it, and gives the frame's bytes. */
function screen() {
  const buffer = new CellBuffer(COLUMNS, ROWS);
  const diff = new ScreenDiff({ colorLevel: 3, attributes: true });
  const cursor = { x: 0, y: 0 };
  return (paint: (buffer: CellBuffer, y: number) => void): string => {
    buffer.clearRows(0, ROWS);
    for (let y = 0; y < ROWS; y++) paint(buffer, y);
    return diff.update(buffer, VIEW, cursor);
  };
}

test.each([1, -1, 4])('after a scroll by %i, only the cells of the new rows are read', (distance) => {
  const lines = Array.from({ length: 30 }, (_, index) => lineOf(`line ${index}`));
  const frame = screen();
  const from = (top: number) => (buffer: CellBuffer, y: number) => {
    buffer.fill({ x: COLUMNS - 1, y, width: 1, height: 1 }, 0x2502, RED);
    drawLine(buffer, lines[top + y].text, lines[top + y].line, 0, y, CLIP);
  };
  frame(from(10));
  const load = vi.spyOn(Row.prototype, 'load');
  onTestFinished(() => load.mockRestore());
  frame(from(10 + distance));
  expect(load).toHaveBeenCalledTimes(Math.abs(distance));
});

test('rows that are found by their strokes give the bytes that their cells would', () => {
  const lines = ['one', 'two words', '漢字 wide', 'น้ำ', '\x1b[1mbo\x1b[22mld'].map(lineOf);
  const x = fc.constantFrom(0, 1, COLUMNS - 1);
  const stroke = fc.oneof(
    fc.record({
      line: fc.constantFrom(...lines),
      x: fc.constantFrom(0, -1),
      right: fc.constantFrom(3, COLUMNS),
    }),
    fc.record({ fill: fc.constantFrom(32, 45), x, style: fc.constantFrom(PLAIN, RED) }),
    fc.record({ put: fc.constantFrom('a', 'e\u0301'), x, style: fc.constantFrom(PLAIN, RED) }),
    fc.record({ x, style: fc.constant(RED) }),
  );
  const kindsOfRow = fc.array(fc.array(stroke, { maxLength: 3 }), { minLength: 6, maxLength: 6 });
  const frames = fc.array(fc.array(fc.nat(5), { minLength: ROWS, maxLength: ROWS }), { minLength: 4 });
  const property = fc.property(kindsOfRow, frames, (kinds, history) => {
    const [byStrokes, byCells] = [screen(), screen()];
    for (const rows of history) {
      const paint = (buffer: CellBuffer, y: number): void => {
        for (const { line, fill, put, x, right, style } of kinds[rows[y]]) {
          if (line) drawLine(buffer, line.text, line.line, x, y, { ...CLIP, width: right });
          else if (fill) buffer.fill({ x, y, width: COLUMNS - x, height: 1 }, fill, style);
          else if (put) buffer.put(x, y, put, 1, style);
          else if (x < buffer.rowEnds[y]) buffer.setStyle(x, y, style);
        }
      };
      const paintUnknown = (buffer: CellBuffer, y: number): void => {
        paint(buffer, y);
        buffer.setStyle(0, y, buffer.styleAt(0, y));
      };
      expect(byStrokes(paint)).toBe(byCells(paintUnknown));
    }
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 300) });
});
