import type { TestApp } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { screen } from '../../../../../tests/support/screen.ts';
import { openTab } from '../open-tab.fixture.tsx';
import { COLUMNS, PAINTS, ROWS } from './picture.ts';

/** The screen cell at the top left of a square. */
function square(app: TestApp, column: number, row: number) {
  const grid = app.elementAt({ testID: 'grid' })?.parentNode?.parentNode;
  const { x = 0, y = 0, width = 0, height = 0 } = grid?.getBoundingClientRect() ?? {};
  return { x: x + (column * width) / COLUMNS, y: y + (row * height) / ROWS };
}

/** The top left of the grid, with the initial of each square's paint. */
function corner(app: TestApp): string {
  const initial = (x: number, y: number) =>
    PAINTS.find(({ color }) => color === app.cellAt(square(app, x, y)).backgroundColor)?.name[0] ?? '.';
  return [0, 1, 2].map((y) => [0, 1, 2, 3, 4, 5].map((x) => initial(x, y)).join('')).join('\n');
}

async function openBlank(rows = 24) {
  const app = await openTab('Grid', { rows });
  await app.click('Clear');
  return app;
}

test.each([24, 16])('in %i rows, a click paints a square and another erases it', async (rows) => {
  const app = await openBlank(rows);
  await app.click(square(app, 1, 0));
  await app.click('green');
  await app.click(square(app, 3, 1));
  await app.click(square(app, 5, 2));
  await app.click(square(app, 5, 2));
  expect(corner(app)).toBe(screen`
    .p....
    ...g..
    ......`);
});

test('a fast drag leaves no gaps, even when it runs off the grid', async () => {
  const app = await openBlank();
  const turn = square(app, 5, 2);
  await app.mouseDown(square(app, 0, 0));
  await app.hover(turn);
  await app.hover({ ...turn, x: 0 });
  await app.mouseUp();
  expect(corner(app)).toBe(screen`
    pp....
    ..pp..
    pppppp`);
});

test('a drag with the right button erases', async () => {
  const app = await openBlank();
  await app.drag(square(app, 0, 1), square(app, 5, 1));
  await app.drag(square(app, 2, 1), square(app, 3, 1), { button: 'right' });
  expect(corner(app)).toBe(screen`
    ......
    pp..pp
    ......`);
});

test('the keys paint too', async () => {
  const app = await openTab('Grid');
  await app.press('x', 'right', 'space', 'right', 'down', 'p', 'space');
  expect(corner(app)).toBe(screen`
    p.....
    .r....
    ......`);
});
