import { Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from './button.tsx';
import { Tabs } from './tabs.tsx';

const ITEMS = ['Code', { value: 'wiki', label: 'Wiki', disabled: true }, 'Issues'];

test('a click opens a tab', async () => {
  const onChange = vi.fn();
  const app = await mount(
    <Tabs items={ITEMS} onChange={onChange}>
      {(tab) => <Text>{tab.toLowerCase()} panel</Text>}
    </Tabs>,
    { columns: 24 },
  );
  await app.click('Code');
  await app.click('Issues');
  await app.click('Wiki');
  expect(app.text()).toBe(screen`
     Code  Wiki  Issues
    ────────────━━━━━━━━────
    issues panel`);
  expect(onChange.mock.calls).toEqual([['Issues']]);
});

test('arrows change the tab from the row, and Ctrl+PageDown from the panel', async () => {
  const app = await mount(<Tabs items={ITEMS}>{(tab) => <Button label={`New ${tab}`} />}</Tabs>);
  await app.press('tab', 'right');
  expect(app.text()).toContain('New Issues');
  await app.press('tab', 'left');
  expect(app.cellAt('New Issues').bold).toBe(true);
  await app.press('ctrl+pagedown');
  expect(app.text()).toContain('New Code');
  await app.press('end');
  expect(app.text()).toContain('New Issues');
});

test('a row that does not fit follows the open tab, and scrolls by wheel', async () => {
  const items = Array.from({ length: 12 }, (_, index) => `tab${index}`);
  const app = await mount(<Tabs items={items} defaultValue="tab11" autoFocus />, { columns: 20 });
  expect(app.text()).toContain('tab11');
  await app.press('home');
  expect(app.text()).toContain('tab0');
  await app.wheel('tab0', 3);
  expect(app.text()).not.toContain('tab0');
});

test('when the open tab goes, the first opens, and with no tabs there is no panel', async () => {
  const tabs = (items: string[]) => (
    <Tabs items={items} defaultValue="b">
      {(tab) => <Text>in {tab}</Text>}
    </Tabs>
  );
  const app = await mount(tabs(['a', 'b']), { columns: 8 });
  await app.rerender(tabs(['a']));
  expect(app.text()).toContain('in a');
  await app.rerender(tabs([]));
  expect(app.text()).toBe('\n────────');
});

test('arrows at the ends show and reach the hidden tabs, until the window is wide enough', async () => {
  const app = await mount(<Tabs items={['one', 'two', 'three', 'four']} defaultValue="four" />, {
    columns: 30,
  });
  await app.resize(15, 4);
  expect(app.text()).toBe(screen`
    ‹ three  four ›
    ────────━━━━━━─`);
  expect([app.cellAt('‹').dimColor, app.cellAt('›').dimColor]).toEqual([false, true]);
  await app.click('‹');
  await app.click('‹');
  await app.click('one');
  expect([app.cellAt('‹').dimColor, app.cellAt('›').dimColor]).toEqual([true, false]);
  await app.resize(23, 4);
  expect(app.text()).toBe(screen`
     one  two  three  four
    ━━━━━──────────────────`);
});
