import type { TestApp } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { MID_TONES } from '../colors.ts';
import { openTab, textIn } from '../open-tab.fixture.tsx';

/** The titles that show in a column. */
const titles = (app: TestApp, column: number) =>
  textIn(app, 5 + column * 26, 3, 20, 14).match(/[A-Z][a-z ]+[a-z]/g);

test('a dragged card floats, marks its gap, and lands there', async () => {
  const app = await openTab('Board');
  const grip = app.locate('Gap between tracks');
  await app.mouseDown(grip);
  await app.hover({ x: grip.x + 26, y: 7 });
  expect(app.cellAt(grip.x + 26, 7)).toMatchObject({
    text: app.cellAt(grip).text,
    backgroundColor: MID_TONES.red,
  });
  expect(app.text()).toContain('┏━ Doing 3');
  await app.mouseUp();
  expect(titles(app, 1)).toEqual(['Synced lyrics', 'Gap between tracks', 'Volume jumps', 'Instant search']);
  expect(app.text()).toContain('╭─ To do 6');
  expect(app.text()).toContain('Moved “Gap between tracks” to Doing.');
});

test('a card can be dragged down its own column', async () => {
  const app = await openTab('Board');
  await app.drag('Synced lyrics', 'Instant search');
  expect(titles(app, 1)).toEqual(['Volume jumps', 'Synced lyrics', 'Instant search']);
});

test('Escape puts a dragged card back', async () => {
  const app = await openTab('Board');
  await app.mouseDown('Volume jumps');
  await app.hover('Install guide');
  await app.press('escape');
  await app.mouseUp();
  expect(titles(app, 2)).toEqual(['Light theme', 'Install guide']);
  expect(app.text()).toContain('Put “Volume jumps” back.');
});

test('the wheel scrolls one column, and a card is dragged from where it then shows', async () => {
  const app = await openTab('Board');
  await app.wheel('Shuffle by album', 10);
  expect(app.text()).not.toContain('Shuffle by album');
  await app.drag('Mini player', 'Light theme');
  expect(titles(app, 2)).toEqual(['Mini player', 'Light theme', 'Install guide']);
});

test('a card held at the foot of a column scrolls it, and drops at the end', async () => {
  const app = await openTab('Board');
  await app.mouseDown('Light theme');
  await app.hover({ x: 20, y: 16 });
  await app.advanceTime(3000);
  expect(textIn(app, 3, 16, 1, 1)).toBe('╍');
  await app.mouseUp();
  expect(titles(app, 0)?.slice(-2)).toEqual(['Mini player', 'Light theme']);
});

test('the context menu moves a card, and a click elsewhere closes it', async () => {
  const app = await openTab('Board');
  await app.rightClick('Volume jumps');
  await app.click('Move to Done');
  expect(titles(app, 2)).toEqual(['Volume jumps', 'Light theme', 'Install guide']);
  await app.rightClick('Light theme');
  expect(app.text()).toContain('Move to Doing');
  await app.click({ x: 5, y: 20 });
  expect(app.text()).not.toContain('Move to');
});

test('deleting asks first, and nothing else works until it is answered', async () => {
  const app = await openTab('Board');
  const menuTab = app.locate('Menu');
  await app.rightClick('Light theme');
  await app.click('Delete…');
  await app.click(menuTab);
  await app.press('q', '1');
  expect(app.text()).toContain('Delete “Light theme”?');
  await app.click('No');
  expect(titles(app, 2)).toEqual(['Light theme', 'Install guide']);
  await app.press('delete');
  await app.click('Yes');
  expect(titles(app, 2)).toEqual(['Install guide']);
});

test('selected notes are copied without the wrap or the border', async () => {
  const app = await openTab('Board');
  await app.drag(/(?<=Play )w/, /(?<=sleeve)\./);
  await app.click('Copy');
  expect(app.clipboard).toBe(
    'whole albums in a random order, and keep the tracks of each in the order of its sleeve.',
  );
  await app.doubleClick('Play');
  await app.press('c');
  expect(app.clipboard).toBe('Play');
});

test('the keys choose, move and delete', async () => {
  const app = await openTab('Board');
  await app.press('right', 'shift+down', 'shift+right');
  expect(titles(app, 2)).toEqual(['Light theme', 'Synced lyrics', 'Install guide']);
  await app.press('enter', 'up', 'enter', 'right', 'enter');
  expect(titles(app, 2)).toEqual(['Light theme', 'Install guide']);
});

test('the board can be emptied', async () => {
  const app = await openTab('Board');
  for (let left = 12; left > 0; left--) await app.press('delete', 'y');
  await app.press('down', 'shift+right', 'enter', 'delete');
  expect(app.text()).toMatch(/To do 0.*Doing 0.*Done 0/);
});
