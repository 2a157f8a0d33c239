import { Box, KeymapProvider, Text, useCommand } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { CommandPalette, Dialog, KeyHints, TextInput } from '../index.ts';
import { Editor } from './editor.fixture.tsx';
import { formatKeys } from './format-keys.ts';

const editor = (
  <Editor>
    <KeyHints />
    <CommandPalette />
  </Editor>
);
const ALL = 'Ctrl+S Save  g g Go to top  Ctrl+O Open recent  Ctrl+P Commands';

test('it shows the commands that have keys, and a click runs one', async () => {
  const app = await mount(editor);
  await app.click('Go to top');
  expect(app.text()).toBe(`Ran top\n${ALL}`);
  await app.click('Commands');
  expect(app.text()).toContain('Type a command');
});

test('it fits any width with whole hints, and keeps the palette longest', async () => {
  const app = await mount(editor);
  for (const [columns, hints] of [
    [62, 'Ctrl+S Save  g g Go to top  Ctrl+P Commands  +1'],
    [32, 'Ctrl+S Save  Ctrl+P Commands  +2'],
    [31, 'Ctrl+P Commands  +3'],
    [12, '+4'],
    [63, ALL],
  ] as const) {
    await app.resize(columns, 5);
    expect(app.text()).toBe(`Ran nothing\n${hints}`);
  }
});

test('the count opens a menu of the rest', async () => {
  const app = await mount(editor, { columns: 40 });
  await app.click('+2');
  await app.click('Open recent');
  expect(app.text()).toMatch(/^Ran open\n/);
});

test('it shares a row, and shows the commands that it is given in their order', async () => {
  const app = await mount(
    <Editor>
      <Box justifyContent="space-between">
        <Text>main.ts</Text>
        <KeyHints commands={['open', 'gone', 'save']} />
      </Box>
    </Editor>,
    { columns: 40 },
  );
  expect(app.text()).toContain('main.ts  Ctrl+O Open recent  Ctrl+S Save');
});

test('a click leaves the focus where it was', async () => {
  const app = await mount(
    <Editor>
      <TextInput autoFocus />
      <KeyHints commands={['save']} />
    </Editor>,
  );
  await app.click('Save');
  await app.type('a');
  expect(app.text()).toBe('Ran save\n› a\nCtrl+S Save');
});

test('it follows the keymap, and shows no key that a dialog has shut out', async () => {
  function Yes() {
    useCommand({ id: 'yes', title: 'Yes', keys: 'y', run() {} });
    return null;
  }
  const example = (open: boolean) => (
    <KeymapProvider keymap={{ save: 'f2', top: null, open: null }}>
      <Editor>
        <KeyHints marginBottom={12} />
        <Dialog open={open}>
          <Yes />
        </Dialog>
      </Editor>
    </KeymapProvider>
  );
  const app = await mount(example(false));
  expect(app.text()).toMatch(/^Ran nothing\nF2 Save\s*$/);
  await app.rerender(example(true));
  expect(app.text()).toMatch(/^Ran nothing\ny Yes\n/);
});

test('a screen reader hears every hint, however narrow the window', async () => {
  const app = await mount(editor, { columns: 30, isScreenReaderEnabled: true });
  expect(app.text().replace(/\s+/g, ' ')).toContain('button: Open recent, Ctrl+O');
});

test('keys are written as people write them', () => {
  const bindings = ['G', '?', '+', 'ctrl++', 'shift+tab', 'ctrl+x ctrl+c', 'escape', 'alt+up', 'f5', 'space'];
  expect(bindings.map(formatKeys).join(', ')).toBe(
    'G, ?, +, Ctrl++, Shift+Tab, Ctrl+X Ctrl+C, Esc, Alt+↑, F5, Space',
  );
});
