import { describe, expect, test } from 'vitest';
import { CellBuffer, SPACE } from '../buffer.ts';
import { basic, rgb } from '../color.ts';
import { BOLD, DIM, PLAIN, restyle, type Style } from '../style.ts';
import { moveCursor } from './cursor.ts';
import { type DiffOptions, type DiffView, ScreenDiff } from './screen-diff.ts';

const RED = restyle(PLAIN, { fg: basic(1) });

function region(columns: number, rows: number, options: Partial<DiffOptions> = {}) {
  const buffer = new CellBuffer(columns, rows);
  const diff = new ScreenDiff({ colorLevel: 3, attributes: true, ...options });
  const cursor = { x: 0, y: 0 };
  const write = (x: number, y: number, text: string, style: Style = PLAIN): void => {
    for (const [offset, character] of [...text].entries()) buffer.put(x + offset, y, character, 1, style);
    buffer.dirtyRows[y] = 1;
  };
  const frame = (view: Partial<DiffView> = {}): string =>
    diff.update(buffer, { top: 0, rows, columns, originRow: 0, ...view }, cursor).replaceAll('\x1b', '␛');
  return { buffer, diff, cursor, write, frame };
}

test.each([
  [20, 5, ''],
  [0, 6, '\x1b[B\r'],
  [18, 5, '\b\b'],
  [32, 2, '\x1b[3A\x1b[12C'],
  [15, 5, '\x1b[5D'],
  [2, 5, '\x1b[3G'],
])('the cursor goes from 20,5 to %i,%i the shortest way', (x, y, bytes) => {
  const cursor = { x: 20, y: 5 };
  expect(moveCursor(cursor, x, y)).toBe(bytes);
  expect(cursor).toEqual({ x, y });
});

describe('changed cells', () => {
  test('only what changed is written, and nothing when nothing did', () => {
    const { write, frame } = region(200, 50);
    write(100, 30, 'count: 19', RED);
    frame();
    write(100, 30, 'count: 20', RED);
    expect(frame()).toBe('\b\b␛[31m20␛[m');
    write(100, 30, 'count: 20', { ...RED });
    expect(frame()).toBe('');
  });

  test('a row that is not marked dirty is not looked at', () => {
    const { buffer, frame } = region(10, 2);
    frame();
    buffer.put(0, 1, 'x', 1, PLAIN);
    expect(frame()).toBe('');
  });

  test('a blank tail and rows past the view are erased', () => {
    const { diff, write, frame } = region(20, 2);
    write(0, 0, 'hello world');
    write(0, 1, 'bye');
    frame();
    expect(diff.rowWidths()).toEqual([11, 3]);
    write(5, 0, '      ');
    expect(frame({ rows: 1 })).toBe('\r␛[K␛[A␛[5C␛[K');
    expect(diff.rowWidths()).toEqual([5]);
  });

  test('the bottom right cell is written with wrapping off', () => {
    const { cursor, write, frame } = region(3, 1);
    write(0, 0, 'abc');
    expect(frame()).toBe('ab␛[?7lc\r␛[?7h');
    expect(cursor).toEqual({ x: 0, y: 0 });
  });

  test('after a disputed cluster the column is set, and what it may have covered is written again', () => {
    const { buffer, write, frame } = region(20, 1);
    write(0, 0, '..abcd');
    frame();
    buffer.put(0, 0, '👍🏽', 2, PLAIN);
    buffer.dirtyRows[0] = 1;
    expect(frame()).toBe('\r␛[2X👍🏽␛[3Gab');
  });

  test('rows that scrolled away are forgotten, a reset forgets all, and a new width repaints', () => {
    const { diff, cursor, write, frame } = region(10, 2);
    write(0, 0, 'one');
    write(0, 1, 'two');
    frame();
    diff.forgetTop(1);
    cursor.y = 0;
    expect(frame({ top: 1, rows: 1 })).toBe('');
    diff.reset();
    expect(frame({ top: 1, rows: 1 })).toBe('\rtwo');
    expect(frame({ top: 1, rows: 1, columns: 8 })).toBe('\r␛[Ktwo');
  });
});

describe('styles', () => {
  const link = restyle(PLAIN, { fg: rgb(255, 0, 0), flags: BOLD, link: 'https://example.com' });

  test.each<[Partial<DiffOptions>, string]>([
    [{ colorLevel: 3 }, '␛[1;38;2;255;0;0m␛]8;;https://example.com␛\\a␛[m␛]8;;␛\\'],
    [{ colorLevel: 0 }, '␛[1m␛]8;;https://example.com␛\\a␛[m␛]8;;␛\\'],
    [{ colorLevel: 2, attributes: false }, '␛[38;5;196ma␛[m'],
    [{ colorLevel: 1, attributes: false }, '␛[91ma␛[m'],
    [{ colorLevel: 0, attributes: false }, 'a'],
  ])('a bold red link with %o', (options, bytes) => {
    const { write, frame } = region(10, 1, options);
    write(0, 0, 'a', link);
    expect(frame()).toBe(bytes);
  });

  test('only the attributes that differ are set', () => {
    const { write, frame } = region(10, 1);
    write(0, 0, 'a', restyle(RED, { flags: BOLD | DIM }));
    write(1, 0, 'b', restyle(RED, { flags: DIM }));
    write(2, 0, 'c', restyle(RED, { flags: DIM, underlineColor: rgb(1, 2, 3) }));
    expect(frame()).toBe('␛[1;2;31ma␛[22;2mb␛[58:2::1:2:3mc␛[m');
  });
});

describe('a list that moves by one row', () => {
  function scrolled(originRow: number | undefined, options?: Partial<DiffOptions>): string {
    const { buffer, write, frame } = region(200, 50, options);
    const show = (first: number): string => {
      buffer.fill({ x: 0, y: 0, width: 200, height: 50 }, SPACE, PLAIN);
      for (let y = 0; y < 50; y++) write(0, y, `item ${first + y} `.repeat(25).slice(0, 180), RED);
      return frame({ originRow });
    };
    show(0);
    return show(1);
  }

  test('is scrolled by the terminal', () => {
    const bytes = scrolled(0, { alternateScreen: true });
    expect(bytes).toMatch(/^␛\[49A\r␛\[M␛\[49B␛\[L␛\[31mitem 50 /);
    expect(bytes.length).toBeLessThan(220);
  });

  test('keeps the first row of the screen, which xterm would add to the scrollback', () => {
    expect(scrolled(0)).toMatch(/^␛\[48A\r␛\[M␛\[48B␛\[L/);
    expect(scrolled(0).length).toBeLessThan(450);
  });

  test('is rewritten while the position of the region is unknown', () => {
    expect(scrolled(undefined)).not.toContain('␛[M');
  });
});

test.each([
  ['https://example.com/café', 'https://example.com/caf%C3%A9'],
  ['file:///a b/😀%20', 'file:///a%20b/%F0%9F%98%80%20'],
  ['https://example.com/\ud800', 'https://example.com/%EF%BF%BD'],
])('a link to %s is percent-encoded', (link, encoded) => {
  const { write, frame } = region(10, 1);
  write(0, 0, 'a', restyle(PLAIN, { link }));
  expect(frame()).toBe(`␛]8;;${encoded}␛\\a␛]8;;␛\\`);
});

test('with wholeRows, a changed row is written in one piece, and no other', () => {
  const { write, frame } = region(14, 2, { wholeRows: true });
  write(0, 0, 'title');
  write(0, 1, 'Count:      10');
  frame();
  write(0, 0, 'title');
  write(13, 1, '1');
  expect(frame()).toBe('␛[?7lCount:      11\r␛[?7h');
  write(6, 1, ' 9      ');
  expect(frame()).toBe('Count: 9␛[K');
});

test('with erasesShorterRows, a row that gets shorter is erased from its first column', () => {
  const { write, frame } = region(20, 1);
  write(0, 0, 'hello world');
  frame();
  write(5, 0, '      ');
  expect(frame({ erasesShorterRows: true })).toBe('\r␛[Khello');
});

test('the cells of a picture are written like plain characters', () => {
  const { buffer, frame } = region(20, 1);
  const cell = '\u{10eeee}\u0305\u030d';
  for (const x of [0, 1]) buffer.put(x, 0, cell, 1, PLAIN);
  expect(frame()).toBe(cell + cell);
});
