import { KeymapProvider, useCommand } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { Button, CommandPalette, Dialog, TextInput } from '../index.ts';
import { Editor } from './editor.fixture.tsx';

const editor = (
  <Editor>
    <CommandPalette />
  </Editor>
);

function Command({
  title,
  run = () => {},
  isActive = true,
}: {
  title: string;
  run?: () => void;
  isActive?: boolean;
}) {
  useCommand({ id: title, title, run, isActive });
  return null;
}

test('Ctrl+P lists the commands by group, with their keys', async () => {
  const app = await mount(editor, { columns: 34, rows: 10 });
  await app.press('ctrl+p');
  expect(app.text()).toBe(screen`
    ╭────────────────────────────────╮
    │ › Type a command               │
    │────────────────────────────────│
    │ Save · File             Ctrl+S │
    │ Open recent · File      Ctrl+O │
    │ Go to top · View           g g │
    │ Toggle line wrapping · View    │
    ╰────────────────────────────────╯`);
});

test.each([
  ['tlw', 'wrap'],
  ['RECENT open', 'open'],
  ['view top', 'top'],
  ['s', 'save'],
])('typing "%s" and Enter in one read runs %s', async (query, id) => {
  const app = await mount(editor);
  await app.write(`\x10${query}\r`);
  expect(app.text()).toBe(`Ran ${id}`);
});

test('the letters that match are underlined, whatever their accents and script', async () => {
  const app = await mount(
    <>
      <Command title="Créer une copie" />
      <Command title="打开文件" />
      <CommandPalette />
    </>,
  );
  await app.write('\x10cree');
  expect([app.cellAt('é').underline, app.cellAt('une').underline]).toEqual([true, false]);
  await app.write('\x15文件');
  expect(app.text()).toContain('打开文件');
  expect(app.text()).not.toContain('copie');
});

test('arrows go round the ends, and a click runs a command', async () => {
  const app = await mount(editor);
  await app.press('ctrl+p', 'up', 'down', 'down', 'enter');
  expect(app.text()).toBe('Ran open');
  await app.press('ctrl+p');
  await app.click('Go to top');
  expect(app.text()).toBe('Ran top');
});

test('with no match Enter does nothing, and no shortcut beneath hears a key', async () => {
  const app = await mount(editor);
  await app.write('\x10ggz\x13');
  await app.press('down', 'pagedown', 'enter');
  expect(app.text()).toContain('No matching command');
  await app.click({ x: 0, y: 20 });
  expect(app.text()).toBe('Ran nothing');
});

test('Escape gives the focus back to the field that had it', async () => {
  const app = await mount(
    <Editor>
      <TextInput autoFocus />
      <CommandPalette />
    </Editor>,
  );
  await app.press('a', 'ctrl+p', 'x', 'escape', 'b');
  expect(app.text()).toBe('Ran nothing\n› ab');
});

test('a command runs once the palette has closed, so it may open a dialog', async () => {
  const onPress = vi.fn();
  function Example() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <Command title="Hidden" isActive={false} />
        <Command title="Quit" run={() => setOpen(true)} />
        <CommandPalette />
        <Dialog open={open} actions={<Button label="Really" onPress={onPress} />} />
      </>
    );
  }
  const app = await mount(<Example />);
  await app.press('ctrl+p', 'enter', 'ctrl+p', 'enter');
  expect(onPress).toHaveBeenCalledOnce();
});

test('a long list scrolls, in a window of any height', async () => {
  const commands = Array.from({ length: 200 }, (_, at) => `Task ${at}`).map((title) => (
    <Command key={title} title={title} />
  ));
  const app = await mount(
    <>
      {commands}
      <CommandPalette />
    </>,
    { rows: 7 },
  );
  await app.press('ctrl+p', 'up');
  expect(app.text()).toMatch(/Type a command.*Task 197.*Task 199.*╯/s);
  await app.type('task');
  expect(app.text()).not.toContain('Task 199');
});

test('a keymap rebinds it', async () => {
  const app = await mount(<KeymapProvider keymap={{ 'palette.open': 'f1' }}>{editor}</KeymapProvider>);
  await app.press('ctrl+p');
  expect(app.text()).toBe('Ran nothing');
  await app.press('f1');
  expect(app.text()).toContain('Type a command');
});

test('a screen reader hears the field and the current command', async () => {
  const app = await mount(editor, { isScreenReaderEnabled: true });
  await app.write('\x10save');
  expect(app.text()).toContain(
    'dialog: Commands\ntextbox: Search: save\nlistbox: option: (selected) Save, File, Ctrl+S',
  );
});

test('a command that became inactive while it was open does not run', async () => {
  const run = vi.fn();
  function Request({ isActive }: { isActive: boolean }) {
    useCommand({ id: 'approve', title: 'Approve', isActive, run });
    return <CommandPalette />;
  }
  const app = await mount(<Request isActive />);
  await app.press('ctrl+p');
  await app.rerender(<Request isActive={false} />);
  expect(app.text()).toContain('Approve');
  await app.press('enter');
  expect(run).not.toHaveBeenCalled();
});
