import { expect, test } from 'vitest';
import { openTab } from '../open-tab.fixture.tsx';

test('the pointer and the arrows move one highlight, which the panel describes', async () => {
  const app = await openTab('Menu');
  await app.hover('Scrolling');
  expect(app.text()).toContain('A ScrollView moves by wheel');
  await app.press('down');
  expect(app.text()).toContain('› Layers');
  expect(app.text()).toContain('A Layer floats above');
});

test('a click or Enter marks an entry', async () => {
  const app = await openTab('Menu');
  await app.click('Hovering');
  await app.press('up', 'enter');
  expect(app.text()).toMatch(/Handlers +✓.*\n.*Hovering +✓/);
  expect(app.text()).toContain('2 of 7 read.');
});

test('in a short window the menu scrolls to the highlight', async () => {
  const app = await openTab('Menu', { rows: 10 });
  await app.press('up');
  expect(app.text()).toContain('› Drawing');
});
