import { Box } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Menu } from './menu.tsx';
import type { MenuItem } from './menu-items.ts';

const ITEMS: MenuItem[] = [
  { value: 'new', label: 'New', shortcut: 'Ctrl+N' },
  { label: 'Recent', items: ['a.txt', { label: 'Older', items: ['z.txt'] }] },
  { separator: true },
  { value: 'print', label: 'Print', disabled: true },
  'Quit',
];

test('hovering opens a submenu level with its row, and a click chooses', async () => {
  const [onSelect, onClick] = [vi.fn(), vi.fn()];
  const app = await mount(
    <Box onClick={onClick}>
      <Menu label="File" items={ITEMS} onSelect={onSelect} />
    </Box>,
  );
  await app.click('File');
  await app.hover('Recent');
  expect(app.text()).toBe(screen`
    File ▴
    ╭──────────────╮
    │ New   Ctrl+N │╭───────────╮
    │ Recent     › ││ a.txt     │
    │ ──────────── ││ Older   › │
    │ Print        │╰───────────╯
    │ Quit         │
    ╰──────────────╯`);
  await app.click('Older');
  await app.click('z.txt');
  expect(onSelect.mock.calls).toEqual([['z.txt']]);
  expect(app.text()).toBe('File ▾');
  expect(onClick).toHaveBeenCalledOnce();
});

test('the keys go into submenus and back out, one Escape at a time', async () => {
  const onSelect = vi.fn();
  const app = await mount(<Menu label="File" items={ITEMS} onSelect={onSelect} />);
  await app.press('tab', 'enter', 'down', 'right', 'down', 'enter');
  expect(app.cellAt('z.txt')).toMatchObject({ inverse: true, bold: true });
  expect(app.cellAt('Older')).toMatchObject({ inverse: true, bold: false });
  await app.press('left', 'escape');
  expect(app.text()).not.toContain('Older');
  await app.press('down', 'enter');
  await app.press('up', 'up', 'right', 'space');
  expect(onSelect.mock.calls.flat()).toEqual(['Quit', 'a.txt']);
});

test('a submenu flips at the edge of the window', async () => {
  const app = await mount(
    <Box justifyContent="flex-end">
      <Menu label="File" items={ITEMS} autoFocus />
    </Box>,
    { columns: 32 },
  );
  await app.press('enter', 'r', 'right');
  expect(app.text()).toContain('│ a.txt     ││ Recent     › │');
});

test('an item has its own onSelect, and a tick', async () => {
  const onSelect = vi.fn();
  const app = await mount(<Menu label="View" items={[{ value: 'Wrap', checked: true, onSelect }, 'Zoom']} />);
  await app.click('View');
  expect(app.text()).toContain('│ ✓ Wrap │\n│   Zoom │');
  await app.click('Wrap');
  expect(onSelect).toHaveBeenCalledOnce();
});

test('the pointer may cut across other rows on its way to a submenu', async () => {
  const app = await mount(<Menu label="File" items={ITEMS} />);
  await app.click('File');
  await app.hover('Recent');
  await app.hover({ x: 12, y: 4 });
  await app.hover('Older');
  await app.advanceTime(1000);
  expect(app.text()).toContain('z.txt');

  await app.hover('Recent');
  await app.hover({ x: 12, y: 6 });
  await app.advanceTime(1000);
  expect(app.text()).not.toContain('Older');
  expect(app.cellAt('Quit').inverse).toBe(true);
});
