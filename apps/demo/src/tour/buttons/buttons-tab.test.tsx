import { expect, test } from 'vitest';
import { screen } from '../../../../../tests/support/screen.ts';
import { MID_TONES } from '../colors.ts';
import { openTab, textIn } from '../open-tab.fixture.tsx';

test('a button fills under the pointer, inverts while pressed, and counts on release', async () => {
  const app = await openTab('Buttons');
  const more = app.locate('More');
  expect(app.cellAt(more).backgroundColor).toBeUndefined();
  await app.hover(more);
  expect(app.cellAt(more)).toMatchObject({ backgroundColor: MID_TONES.blue, inverse: false });
  expect(app.pointerShape).toBe('pointer');
  await app.mouseDown(more);
  expect(app.cellAt(more).inverse).toBe(true);
  await app.mouseUp();
  expect(app.text()).toContain('The count is 1.');
  expect(app.text()).toMatch(/mouseenter +More.*\n.*mousedown +More.*\n.*mouseup +More.*\n.*click +More/);
});

test('a press that slides off the button is no click', async () => {
  const app = await openTab('Buttons');
  await app.drag('More', { x: 2, y: 4 });
  expect(app.text()).not.toContain('The count is');
});

test('every step of the wheel counts', async () => {
  const app = await openTab('Buttons');
  await app.wheel({ x: 40, y: 5 }, -42);
  expect(textIn(app, 36, 4, 9, 3).replace(/^ (?=\S)/gm, '')).toBe(screen`
    █ █ ▀▀█
    ▀▀█ █▀▀
      ▀ ▀▀▀`);
});

test('keys do what the buttons do', async () => {
  const app = await openTab('Buttons');
  await app.press('+', '-', '-');
  expect(app.text()).toContain('The count is -1.');
  await app.press('r');
  expect(app.text()).toContain('The count is 0.');
});
