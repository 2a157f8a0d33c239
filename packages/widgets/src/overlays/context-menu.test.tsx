import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Tree } from '../collections/tree.tsx';
import { Button } from '../controls/button.tsx';
import { ContextMenu } from './context-menu.tsx';

test('a right click opens it at the pointer', async () => {
  const onSelect = vi.fn();
  const app = await mount(
    <ContextMenu items={['Copy', 'Delete']} onSelect={onSelect}>
      <Text>notes.txt</Text>
    </ContextMenu>,
  );
  await app.rightClick({ x: 3, y: 0 });
  expect(app.text()).toBe(screen`
    notes.txt
       ╭────────╮
       │ Copy   │
       │ Delete │
       ╰────────╯`);
  await app.click('Delete');
  expect(onSelect.mock.calls).toEqual([['Delete']]);
  expect(app.text()).toBe('notes.txt');
});

test('Shift+F10 opens it at the focus, which it gives back', async () => {
  const onSelect = vi.fn();
  const app = await mount(
    <ContextMenu items={['Copy']} onSelect={onSelect}>
      <Button label="One" />
      <Button label="Two" />
    </ContextMenu>,
  );
  await app.press('tab', 'tab', 'shift+f10');
  expect(app.locate('Copy').y).toBe(3);
  await app.press('enter');
  expect(onSelect.mock.calls).toEqual([['Copy']]);
  expect(app.cellAt('Two').bold).toBe(true);
});

test('a focusable area opens by Enter, under its current row', async () => {
  const app = await mount(
    <ContextMenu focusable items={['Copy']}>
      {({ isFocused }) => (
        <>
          <Text>first</Text>
          <Text inverse={isFocused}>second</Text>
        </>
      )}
    </ContextMenu>,
  );
  await app.press('tab', 'enter');
  expect(app.locate('Copy').y).toBe(3);
});

test('the innermost enabled area answers', async () => {
  const app = await mount(
    <ContextMenu items={['Outer']}>
      <Box gap={1}>
        <ContextMenu items={['Inner']}>
          <Text>on</Text>
        </ContextMenu>
        <ContextMenu items={['Never']} disabled>
          <Text>off</Text>
        </ContextMenu>
      </Box>
    </ContextMenu>,
  );
  await app.rightClick('on');
  await app.rightClick({ x: 0, y: 1 });
  expect(app.text().match(/[A-Z]\w+/g)).toEqual(['Inner']);
  await app.press('escape');
  await app.rightClick('off');
  expect(app.text().match(/[A-Z]\w+/g)).toEqual(['Outer']);
});

test("around a tree, the key opens it under the tree's current row", async () => {
  const items = ['a', 'b', 'c', 'd'].map((value) => ({ value, label: `${value}.txt` }));
  const app = await mount(
    <ContextMenu items={['Copy']}>
      <Tree items={items} height={4} autoFocus />
    </ContextMenu>,
  );
  await app.press('end', 'up', 'shift+f10');
  expect(app.text()).toMatch(/c\.txt\n╭─+╮\n│ Copy/);
});

test('a right click on another row moves the menu and the selection there', async () => {
  const onChange = vi.fn();
  const app = await mount(
    <ContextMenu items={['Copy']}>
      <Tree items={[...'abcdefg'].map((name) => `${name}.txt`)} onChange={onChange} />
    </ContextMenu>,
  );
  await app.rightClick('a.txt');
  await app.rightClick({ x: 3, y: 5 });
  expect(app.locate('Copy').y).toBe(7);
  expect(onChange.mock.calls.map(([value]) => value)).toEqual(['a.txt', 'f.txt']);
});
