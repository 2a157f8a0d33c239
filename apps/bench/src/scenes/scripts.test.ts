import { expect, test } from 'vitest';
import { findParagraphMismatch, Screen } from '../measure/screen.ts';
import { CELL_COUNT, cell, GRID, type Label, times } from './content.ts';
import { SCRIPTS } from './scripts.ts';

function screenOf(lines: string[]): Screen {
  const screen = new Screen();
  screen.write(lines.join('\r\n'));
  return screen;
}

function paint({ text, color = '' }: Label): string {
  const channels = [...Buffer.from(color.slice(1), 'hex')];
  return `\x1b[38;2;${channels.join(';')}m${text.padEnd(GRID.cellWidth)}\x1b[m`;
}

const gridLines = (labelAt: (index: number) => Label): string[] =>
  times(GRID.rows, (row) =>
    times(GRID.columns, (column) => paint(labelAt(row * GRID.columns + column))).join(''),
  );

test('a step ends on its own screen, and not on the one before', () => {
  const screen = screenOf(['count 3', ...gridLines((index) => cell(index))]);
  expect(SCRIPTS.leaf.expect(3)(screen)).toBeUndefined();
  expect(SCRIPTS.leaf.expect(4)(screen)).toBe('Row 0 should read "count 4".');
});

test('one cell left in its old colour holds up the step', () => {
  const stale = (index: number): Label => ({
    ...cell(index, 1),
    color: cell(index, index === 300 ? 0 : 1).color,
  });
  const screen = screenOf(['The table scene', ...gridLines(stale)]);
  expect(SCRIPTS.table.expect(1)(screen)).toMatch(/^Row 26 should show "cell \d+" in #/);
});

test('stray text below the scene holds up the step', () => {
  const screen = screenOf(['count 0', ...gridLines((index) => cell(index)), 'j']);
  expect(SCRIPTS.leaf.expect(0)(screen)).toBe('Row 49 should read "".');
});

test('every text and colour of the table changes at each step', () => {
  const unchanged = times(CELL_COUNT, (index) => [cell(index, 8), cell(index, 9)]).filter(
    ([before, after]) => before?.text === after?.text || before?.color === after?.color,
  );
  expect(unchanged).toEqual([]);
});

test('the pointer meets every button', () => {
  expect(new Set(times(CELL_COUNT, SCRIPTS.hover.input)).size).toBe(CELL_COUNT);
});

test('a paragraph may break anywhere near the edge, but must be whole and fill its lines', () => {
  const words = (count: number): string => times(count, () => '端末 🚀 a').join(' ');
  const mismatch = (...lines: string[]): string | undefined =>
    findParagraphMismatch(screenOf(lines), words(25), 0);
  expect(mismatch(words(20), words(5))).toBeUndefined();
  expect(mismatch(`${words(19)} 端`, `末 🚀 a ${words(5)}`)).toBeUndefined();
  expect(mismatch(words(20), words(4))).toMatch(/^Row 1 should go on/);
  expect(mismatch(words(10), words(15))).toMatch(/^Row 0 should go on/);
  expect(mismatch(words(20), words(6))).toMatch(/^Row 1 should start/);
});
