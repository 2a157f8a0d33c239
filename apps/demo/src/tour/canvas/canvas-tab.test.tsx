import type { TestApp } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { openTab } from '../open-tab.fixture.tsx';

const MINT = '#5eead4';
const WHITE = '#ffffff';

/** The columns of a row in which either half of the cell has a colour. */
const columnsWith = (app: TestApp, color: string, y: number) =>
  Array.from({ length: 80 }, (_, x) => x).filter((x) => {
    const cell = app.cellAt(x, y);
    return cell.color === color || cell.backgroundColor === color;
  });

test('a drag draws an unbroken line, which Undo takes away', async () => {
  const app = await openTab('Canvas');
  await app.mouseDown({ x: 10, y: 4 });
  await app.hover({ x: 15, y: 4 });
  await app.mouseUp();
  expect(columnsWith(app, MINT, 4)).toEqual([10, 11, 12, 13, 14, 15]);
  await app.click('Undo');
  expect(columnsWith(app, MINT, 4)).toEqual([]);
});

test('a click draws a dot in the chosen colour', async () => {
  const app = await openTab('Canvas');
  await app.click({ testID: 'lemon' });
  await app.click({ x: 20, y: 5 });
  expect(columnsWith(app, '#fde047', 5)).toEqual([20]);
});

test('the shape under the pointer is named and outlined', async () => {
  const app = await openTab('Canvas');
  expect(columnsWith(app, WHITE, 13)).toEqual([]);
  await app.hover({ x: 40, y: 11 });
  expect(app.text()).toContain('The sun');
  expect(columnsWith(app, WHITE, 13)).not.toEqual([]);
  await app.hover({ x: 40, y: 3 });
  expect(app.text()).not.toContain('The sun');
});

test('it moves only while it shows and is not paused', async () => {
  const onRender = vi.fn();
  const app = await openTab('Canvas', { onRender });
  const framesInASecond = async () => {
    onRender.mockClear();
    await app.advanceTime(1000);
    return onRender.mock.calls.length;
  };
  const first = app.ansi();
  expect(await framesInASecond()).toBeGreaterThan(0);
  expect(app.ansi()).not.toBe(first);
  await app.press('space');
  expect(await framesInASecond()).toBe(0);
  await app.press('space', '1');
  expect(await framesInASecond()).toBe(0);
});

test('leaving the tab while paused keeps the picture', async () => {
  const app = await openTab('Canvas');
  const picture = () => app.ansi().split('\n').slice(2, 21);
  await app.advanceTime(2000);
  const before = picture();
  await app.press('space', '1', '5');
  expect(picture()).toEqual(before);
});
