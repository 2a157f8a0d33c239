import { Box, Text } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button } from '../controls/button.tsx';
import { TextInput } from '../text-fields/text-input.tsx';
import { Dialog, type DialogProps } from './dialog.tsx';
import { Menu } from './menu.tsx';
import { Select } from './select.tsx';

function Example({ label = 'Open', ...props }: DialogProps & { readonly label?: string }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <Box>
      <Button label={label} onPress={() => setOpen(true)} />
      <Dialog
        title="Delete?"
        open={open}
        onClose={close}
        actions={<Button label="Cancel" onPress={close} />}
        {...props}
      />
    </Box>
  );
}

test('its buttons, its cross and a click outside close it', async () => {
  const app = await mount(<Example>It cannot be undone.</Example>, { columns: 30, rows: 9 });
  for (const target of ['Cancel', '×', { x: 20, y: 8 }]) {
    await app.click('Open');
    expect(app.text()).toBe(screen`
      [ Open ]
      ╭────────────────────────────╮
      │ Delete?                  × │
      │                            │
      │ It cannot be undone.       │
      │                            │
      │                 [ Cancel ] │
      ╰────────────────────────────╯`);
    await app.click(target);
    expect(app.text()).toBe('[ Open ]');
  }
});

test('it holds the focus, and Escape gives it back', async () => {
  const app = await mount(
    <Example>
      <Button label="Inside" />
    </Example>,
  );
  await app.press('tab', 'enter');
  expect(app.cellAt('Inside').bold).toBe(true);
  await app.press('tab', 'tab');
  expect(app.cellAt('Inside').bold).toBe(true);
  await app.press('escape');
  expect(app.text()).toBe('[ Open ]');
  expect(app.cellAt('Open').bold).toBe(true);
});

test('a select inside it closes first', async () => {
  const app = await mount(
    <Example>
      <Select options={['Trash', 'Shred']} />
    </Example>,
  );
  await app.click('Open');
  await app.press('enter', 'escape', 'enter');
  await app.click({ x: 79, y: 20 });
  await app.click('Select');
  await app.click('Shred');
  expect(app.text()).toContain('[ Shred');
  await app.press('escape');
  expect(app.text()).toBe('[ Open ]');
});

test('dialogs nest', async () => {
  const app = await mount(
    <Example>
      <Example label="More" title="Really?" />
    </Example>,
  );
  await app.press('tab', 'enter', 'enter');
  expect(app.text()).toContain('Really?');
  await app.press('escape');
  expect(app.cellAt('More').bold).toBe(true);
});

test('opened from a menu, it gives the focus back to that menu', async () => {
  function FromMenu() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <Menu label="Help" items={['About']} onSelect={() => setOpen(true)} />
        <Dialog open={open} onClose={() => setOpen(false)}>
          Version 1
        </Dialog>
      </>
    );
  }
  const app = await mount(<FromMenu />);
  await app.press('tab', 'enter', 'enter');
  expect(app.text()).toContain('Version 1');
  await app.press('escape');
  expect(app.cellAt('Help').bold).toBe(true);
});

test('a tall body scrolls while the focus is on a button', async () => {
  const lines = Array.from({ length: 12 }, (_, index) => `line ${index}`).join('\n');
  const app = await mount(
    <Example>
      <Text>{lines}</Text>
    </Example>,
    { columns: 24, rows: 10 },
  );
  await app.press('tab', 'enter');
  expect(app.text()).not.toContain('line 11');
  await app.press('pagedown', 'pagedown', 'down', 'down');
  expect(app.text()).toMatch(/Delete\?.*line 11.*Cancel/s);
});

test('full screen, it is centred, wraps its text, and keeps clicks from what is beneath and around', async () => {
  const [onClick, onClose] = [vi.fn(), vi.fn()];
  const app = await mount(
    <Box height={24} onClick={onClick}>
      <Dialog closeOnClickOutside={false} onClose={onClose}>
        {`start ${'word '.repeat(14)}end`}
      </Dialog>
    </Box>,
  );
  expect([app.locate('start').y, app.locate('end').y]).toEqual([11, 12]);
  await app.click('start');
  await app.click({ x: 0, y: 0 });
  expect(onClick).not.toHaveBeenCalled();
  expect(onClose).not.toHaveBeenCalled();
});

test('opened while the user types, it lets no key on its way press a button', async () => {
  const onPress = vi.fn();
  const chat = (open: boolean) => (
    <>
      <TextInput autoFocus />
      <Dialog open={open} actions={<Button label="Approve" onPress={onPress} />} />
    </>
  );
  const app = await mount(chat(false));
  await app.type('and then');
  await app.rerender(chat(true));
  await app.type(' we can');
  await app.press('enter');
  expect(onPress).not.toHaveBeenCalled();
  await app.advanceTime(500);
  await app.press('space');
  expect(onPress).toHaveBeenCalledOnce();
});

test('the app beneath fades while it is open, unless it has no backdrop', async () => {
  const example = (props: DialogProps) => (
    <Box height={12}>
      <Text color="#ffffff">Beneath</Text>
      <Dialog {...props}>Above</Dialog>
    </Box>
  );
  const app = await mount(example({}), { colorScheme: 'dark' });
  expect(app.cellAt(0, 0).color).not.toBe('#ffffff');
  expect(app.cellAt('Above')).toMatchObject({ color: undefined, dimColor: false });
  await app.rerender(example({ backdrop: false }));
  expect(app.cellAt(0, 0).color).toBe('#ffffff');
});

test('its text wraps as prose', async () => {
  const app = await mount(<Dialog width={24}>一二三四五六七八九十，十一</Dialog>);
  expect(app.text()).toContain('│ 十，十一');
});

test('a sentence needs no Text around it', async () => {
  const app = await mount(
    <Dialog>
      Delete <Text bold>main</Text> now?
    </Dialog>,
  );
  expect(app.text()).toContain('│ Delete main now?');
});
