import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { openTab } from './open-tab.fixture.tsx';
import { TABS } from './tabs.ts';
import { Tour } from './tour.tsx';

test('tabs open by number, and by Tab round the ends', async () => {
  const app = await openTab('Buttons');
  await app.press('4');
  expect(app.text()).toContain('Shuffle by album');
  await app.press('tab', 'tab');
  expect(app.title).toBe('inkpaw: Buttons');
  await app.press('shift+tab');
  expect(app.title).toBe('inkpaw: Canvas');
});

test('a hidden tab keeps its state and hears no keys', async () => {
  const app = await openTab('Buttons');
  await app.press('+', '2', '+', 'up', '1', '+');
  expect(app.text()).toContain('The count is 2.');
});

test('the status bar follows the pointer', async () => {
  const app = await openTab('Buttons');
  await app.hover({ x: 12, y: 7 });
  expect(app.text()).toMatch(/x 12 {2}y 7$/);
});

test('Q quits, and so does a click on Quit', async () => {
  const [typed, clicked] = [await openTab('Menu'), await openTab('Menu')];
  await typed.press('q');
  await clicked.click('Quit');
  expect([typed.hasExited, clicked.hasExited]).toEqual([true, true]);
});

test.each([
  [160, 50],
  [80, 24],
  [60, 18],
  [40, 13],
])('every tab fills %i by %i, with the tabs above and the status below', async (columns, rows) => {
  const app = await openTab('Buttons');
  await app.resize(columns, rows);
  for (const { name, welcome } of TABS) {
    await app.click(name);
    const lines = app.text().split('\n');
    expect(lines).toHaveLength(rows);
    expect(lines.at(-1)).toContain(welcome.slice(0, 20));
  }
});

test('a window too small for anything does no harm', async () => {
  const app = await openTab('Buttons');
  await app.resize(3, 2);
  await app.press('2', '3', '4', '5');
  await app.resize(80, 24);
  expect(app.text()).toContain('Drag to draw');
});

test.each([
  ['light', 1],
  ['light', 2],
  ['light', 3],
  ['dark', 1],
  ['dark', 2],
  ['dark', 3],
] as const)('its text reads on a %s terminal at colour level %i', async (colorScheme, colorLevel) => {
  const app = await mount(<Tour />, { colorScheme, colorLevel });
  // The other two tabs are pictures.
  for (const tab of ['1', '2', '4']) {
    await app.press(tab);
    expect((await app.audit()).filter(({ rule }) => rule === 'contrast')).toEqual([]);
  }
});
