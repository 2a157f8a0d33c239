import { mount } from 'inkpaw/testing';
import type { ReactElement } from 'react';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Tree, type TreeItem } from './index.ts';

const SIZE = { columns: 24, rows: 8 };
const ITEMS: (TreeItem | string)[] = [
  { value: 'fruit', children: ['apple', { value: 'citrus', children: ['lemon', 'lime'] }] },
  { value: 'stone', disabled: true },
  'water',
];
const LAZY: TreeItem[] = [{ value: 'remote', hasChildren: true }];

test('a click selects an item, and opens or closes a branch', async () => {
  const onChange = vi.fn();
  const app = await mount(<Tree items={ITEMS} onChange={onChange} />, SIZE);
  await app.click('fruit');
  await app.click('citrus');
  await app.click('lime');
  expect(app.text()).toBe(screen`
    ▾ fruit
        apple
      ▾ citrus
          lemon
          lime
      stone
      water`);
  expect(onChange).toHaveBeenLastCalledWith('lime', { value: 'lime' });
  await app.click('fruit');
  expect(app.text()).not.toContain('apple');
});

test('a double click activates a leaf, and leaves a branch open', async () => {
  const onActivate = vi.fn();
  const app = await mount(<Tree items={ITEMS} onActivate={onActivate} />, SIZE);
  await app.doubleClick('fruit');
  await app.doubleClick('apple');
  expect(onActivate.mock.calls).toEqual([[{ value: 'apple' }]]);
});

test('arrows walk in and out of branches, past what is disabled', async () => {
  const visited: string[] = [];
  const onActivate = vi.fn();
  const app = await mount(
    <Tree items={ITEMS} onChange={(value) => visited.push(value)} onActivate={onActivate} autoFocus />,
    SIZE,
  );
  await app.press('right', 'right', 'down', 'space', 'right', 'enter', 'left', 'left', 'down', 'home');
  expect(visited).toEqual(['fruit', 'apple', 'citrus', 'lemon', 'citrus', 'water', 'fruit']);
  expect(onActivate.mock.calls).toEqual([[{ value: 'lemon' }]]);
  expect(app.text()).toContain('▸ citrus');
});

test('each state shows without colour', async () => {
  const app = await mount(<Tree items={ITEMS} defaultValue="water" />, { ...SIZE, colorLevel: 0 });
  expect(app.cellAt(23, 2).inverse).toBe(true);
  expect(app.cellAt('water')).toMatchObject({ inverse: true, bold: false });
  expect(app.cellAt('stone').dimColor).toBe(true);
  await app.press('tab');
  expect(app.cellAt('water').bold).toBe(true);
  await app.hover('fruit');
  expect(app.cellAt('fruit')).toMatchObject({ underline: true, inverse: false });
  await app.mouseDown('fruit');
  expect(app.cellAt('fruit').inverse).toBe(true);
});

test('a controlled tree shows only what its parent says', async () => {
  const onExpandedChange = vi.fn();
  const app = await mount(
    <Tree items={ITEMS} value={null} expanded={[]} onExpandedChange={onExpandedChange} />,
    SIZE,
  );
  await app.click('fruit');
  expect(onExpandedChange.mock.calls).toEqual([[['fruit']]]);
  expect(app.text()).not.toContain('apple');
  expect(app.cellAt('fruit').inverse).toBe(false);
});

test('a disabled tree takes neither clicks nor the focus', async () => {
  const onChange = vi.fn();
  const app = await mount(<Tree items={ITEMS} onChange={onChange} disabled />, SIZE);
  await app.click('fruit');
  await app.press('tab', 'down');
  expect(onChange).not.toHaveBeenCalled();
  expect(app.cellAt('fruit').dimColor).toBe(true);
});

test('lazy children load once, when the branch first opens', async () => {
  let deliver = (_children: string[]): void => {};
  const loadChildren = vi.fn(() => new Promise<string[]>((resolve) => (deliver = resolve)));
  const app = await mount(<Tree items={LAZY} loadChildren={loadChildren} autoFocus />, SIZE);
  expect(loadChildren).not.toHaveBeenCalled();
  await app.press('enter', 'enter', 'enter');
  expect(app.text()).toContain('Loading…');
  deliver(['one']);
  await app.waitFor('one');
  await app.press('enter', 'enter');
  expect(app.text()).toContain('one');
  expect(loadChildren).toHaveBeenCalledTimes(1);
});

test.each(['mouse', 'keyboard'])('a failed load says why, and is tried again by %s', async (device) => {
  const loadChildren = vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue([]);
  const app = await mount(<Tree items={LAZY} loadChildren={loadChildren} />, SIZE);
  await app.click('remote');
  await app.waitFor('! Offline');
  await (device === 'mouse' ? app.click('Offline') : app.press('right'));
  await app.waitFor('Empty');
  expect(loadChildren).toHaveBeenCalledTimes(2);
});

test('a million siblings page and reach their end, drawing only the rows in view', async () => {
  const children = Array.from({ length: 1_000_000 }, (_, index) => `leaf ${index}`);
  const drawn = new Set<string>();
  const renderLabel = ({ value }: TreeItem): string => {
    drawn.add(value);
    return value;
  };
  const app = await mount(
    <Tree items={[{ value: 'all', children }]} renderLabel={renderLabel} height={5} autoFocus />,
    SIZE,
  );
  await app.press('right', 'pagedown', 'pagedown');
  expect(app.cellAt('leaf 7').inverse).toBe(true);
  await app.press('end');
  expect(app.cellAt('leaf 999999').inverse).toBe(true);
  await app.press('left');
  expect(app.cellAt('all').inverse).toBe(true);
  expect(drawn.size).toBeLessThan(40);
});

test('the selection stays in view as items arrive above it, unless the user has scrolled away', async () => {
  const tree = (before: number): ReactElement => {
    const items = [...Array.from({ length: before }, (_, index) => `item ${index}`), 'mine'];
    return <Tree items={items} defaultValue="mine" height={4} />;
  };
  const app = await mount(tree(50), SIZE);
  await app.rerender(tree(100));
  await app.wheel('mine', -5);
  await app.rerender(tree(150));
  expect(app.text()).toContain('item 82');
});

test('a label of several lines is one row, with a bar behind all of it', async () => {
  const app = await mount(
    <Tree items={[{ value: 'a', label: 'title\ndetail' }, 'next']} defaultValue="a" />,
    SIZE,
  );
  expect([0, 1, 2].map((y) => app.cellAt(20, y).inverse)).toEqual([true, true, false]);
});

test('a branch that holds itself opens once', async () => {
  const children: TreeItem[] = [];
  children.push({ value: 'loop', children });
  const app = await mount(<Tree items={children} defaultExpanded={['loop']} />, SIZE);
  expect(app.text().match(/loop/g)).toHaveLength(2);
});

test('with no items it says so, and keys do nothing', async () => {
  const app = await mount(<Tree items={[]} autoFocus />, SIZE);
  await app.press('down', 'end', 'enter');
  expect(app.text()).toBe('  No items');
});

test('a screen reader hears roles and states', async () => {
  const tree = <Tree items={ITEMS} defaultValue="apple" defaultExpanded={['fruit']} aria-label="Food" />;
  const app = await mount(tree, { isScreenReaderEnabled: true });
  expect(app.text()).toBe(screen`
    tree: Food
    treeitem: (expanded) fruit
    treeitem: (selected) apple
    treeitem: citrus
    treeitem: (disabled) stone
    treeitem: water`);
});

test('in 16 colours the bar is as bold as its label, so that xterm shows one colour', async () => {
  const app = await mount(<Tree autoFocus items={['one']} defaultValue="one" />, { colorLevel: 1 });
  const { color, bold, inverse } = app.cellAt('one');
  expect(app.cellAt(10, 0)).toMatchObject({ color, bold, inverse });
});
