import xterm, { type IBufferCell, type Terminal } from '@xterm/headless';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UnicodeGraphemesAddon } from '../../../../tests/support/xterm-graphemes.ts';
import { CellBuffer, SPACE } from '../buffer.ts';
import { basic, type ColorLevel, colorValue, indexed, rgb } from '../color.ts';
import { nearestColor } from '../palette.ts';
import { PLAIN, restyle, type Style } from '../style.ts';
import { ScreenDiff } from './screen-diff.ts';

const COLUMNS = 14;
const REGION_ROWS = 8;
const BUFFER_ROWS = 12;
const WIDE_TEXTS = ['漢', '字', '😀', '👍🏽', '👨‍👩‍👧', '🇳🇴'];

const color = fc.constantFrom(0, basic(1), basic(12), indexed(99), rgb(1, 2, 3), rgb(250, 128, 0));
const style = fc.oneof(
  fc.constant(PLAIN),
  color.map((fg) => restyle(PLAIN, { fg })),
  fc.record({ fg: color, bg: color, flags: fc.nat(511) }).map((look): Style => ({ ...PLAIN, ...look })),
);
const graphemes = fc.array(fc.constantFrom(...'abc  é─', 'e\u0301', 'o\u0308', ...WIDE_TEXTS), {
  size: 'max',
  maxLength: 14,
});
const row = fc.nat(BUFFER_ROWS - 1);
const write = fc.record({ kind: fc.constant('write'), x: fc.nat(COLUMNS), y: row, graphemes, style });
const edit = fc.oneof(
  write,
  fc.record({ kind: fc.constant('blank'), x: fc.nat(COLUMNS - 1), y: row, style }),
  fc.record({ kind: fc.constant('shift'), from: row, to: row, by: fc.integer({ min: -3, max: 3 }) }),
  fc.record({ kind: fc.constant('view'), top: fc.nat(6), rows: fc.nat(REGION_ROWS) }),
);
const scenario = fc.record({
  above: fc.nat(2),
  below: fc.nat(2),
  bufferWidth: fc.constantFrom(COLUMNS, COLUMNS + 3),
  knowsOrigin: fc.constantFrom(true, true, false),
  flowingRows: fc.nat(REGION_ROWS - 1),
  colorLevel: fc.constantFrom<ColorLevel>(3, 2, 1, 0),
  first: fc.array(write, { minLength: 20, maxLength: 30 }),
  frames: fc.array(fc.array(edit, { maxLength: 3 }), { minLength: 4, maxLength: 10 }),
});
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

function apply(change: Edit, buffer: CellBuffer, view: { top: number; rows: number }): void {
  if (change.kind === 'view') Object.assign(view, { top: change.top, rows: change.rows });
  else if (change.kind === 'shift') shiftRows(buffer, change.from, change.to, change.by);
  else {
    let { x } = change;
    buffer.dirtyRows[change.y] = 1;
    if (change.kind === 'blank') {
      buffer.fill({ x, y: change.y, width: buffer.width - x, height: 1 }, SPACE, change.style);
      return;
    }
    for (const text of change.graphemes) {
      const width = WIDE_TEXTS.includes(text) ? 2 : 1;
      if (x + width <= buffer.width) buffer.put(x, change.y, text, width, change.style);
      x += width;
    }
  }
}

function shiftRows(buffer: CellBuffer, from: number, to: number, by: number): void {
  const [top, bottom] = [Math.min(from, to), Math.max(from, to) + 1];
  const target = Math.max(0, top + by);
  for (const cells of [buffer.glyphs, buffer.styles, buffer.clusters ?? []]) {
    cells.copyWithin(target * buffer.width, top * buffer.width, bottom * buffer.width);
  }
  buffer.rowEnds.copyWithin(target, top, bottom);
  buffer.dirtyRows.fill(1, target, target + bottom - top);
}

function describeEmulated(cell: IBufferCell | undefined): string {
  if (!cell || cell.getWidth() === 0) return '';
  const flags = [
    cell.isBold(),
    cell.isDim(),
    cell.isItalic(),
    cell.isUnderline(),
    cell.isInverse(),
    cell.isStrikethrough(),
    cell.isBlink(),
    cell.isInvisible(),
    cell.isOverline(),
  ].reduce((bits, isSet, bit) => bits | (isSet ? 1 << bit : 0), 0);
  return `${cell.getChars() || ' '} ${cell.getFgColor()} ${cell.getBgColor()} ${flags}`;
}

function describeWanted(buffer: CellBuffer, x: number, y: number, level: ColorLevel): string {
  if (y >= buffer.height) return '  -1 -1 0';
  const text = buffer.textAt(x, y);
  if (text === '') return '';
  const { fg, bg, flags } = buffer.styleAt(x, y);
  const colors = [fg, bg]
    .map((each) => nearestColor(each, level))
    .map((each) => (each ? colorValue(each) : -1));
  return `${x === COLUMNS - 1 && WIDE_TEXTS.includes(text) ? ' ' : text} ${colors.join(' ')} ${flags}`;
}

const send = (terminal: Terminal, bytes: string): Promise<void> =>
  new Promise((resolve) => terminal.write(bytes, resolve));

const grid = (describe: (x: number, y: number) => string): string[] =>
  Array.from({ length: REGION_ROWS }, (_row, y) =>
    Array.from({ length: COLUMNS }, (_cell, x) => describe(x, y)).join('|'),
  );

test('after any frames the terminal shows the buffer, and all around the region is untouched', async () => {
  let scrolls = 0;
  const property = fc.asyncProperty(scenario, async ({ above, below, colorLevel, ...run }) => {
    const terminal = new xterm.Terminal({
      cols: COLUMNS,
      rows: above + REGION_ROWS + below,
      allowProposedApi: true,
    });
    terminal.loadAddon(new UnicodeGraphemesAddon());
    const before = ['old', 'history', ...Array<string>(above).fill('above')];
    const after = Array<string>(below).fill('below');
    const lines = [...before, ...Array<string>(REGION_ROWS).fill(''), ...after];
    await send(terminal, `${lines.join('\r\n')}\x1b[${above + 1}H`);

    const screen = terminal.buffer.active;
    const diff = new ScreenDiff({ colorLevel, attributes: true });
    const buffer = new CellBuffer(run.bufferWidth, BUFFER_ROWS);
    const view = {
      top: 0,
      rows: REGION_ROWS,
      columns: COLUMNS,
      originRow: run.knowsOrigin ? above : undefined,
    };
    const cursor = { x: 0, y: 0 };
    for (const edits of [run.first, ...run.frames]) {
      for (const change of edits) apply(change, buffer, view);
      const flowingRows = edits === run.first ? run.flowingRows : 0;
      const bytes = diff.update(buffer, { ...view, flowingRows }, cursor);
      if (/\x1b\[\d*M/.test(bytes)) scrolls++;
      await send(terminal, bytes);

      expect(grid((x, y) => describeEmulated(screen.getLine(before.length + y)?.getCell(x)))).toEqual(
        grid((x, y) => describeWanted(buffer, x, y < view.rows ? view.top + y : BUFFER_ROWS, colorLevel)),
      );
      const all = Array.from({ length: screen.length }, (_, y) => screen.getLine(y)?.translateToString(true));
      expect(all.toSpliced(before.length, REGION_ROWS)).toEqual([...before, ...after]);
      expect({ x: screen.cursorX, y: screen.cursorY - above }).toEqual(cursor);
      expect(cursor.x).toBeLessThan(COLUMNS);
      expect(terminal.modes.wraparoundMode).toBe(true);
    }
    buffer.dirtyRows.fill(1);
    expect(diff.update(buffer, view, cursor)).toBe('');
    terminal.dispose();
  });
  await fc.assert(property, { seed: 20261, numRuns: 200 });
  expect(scrolls).toBeGreaterThan(20);
});
