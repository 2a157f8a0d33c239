import { expect, test } from 'vitest';
import { DEFAULT_MODES, Emulator } from './emulator.ts';
import { screen } from './screen.ts';

test('shows text, and keeps what scrolls off', () => {
  const terminal = new Emulator({ columns: 10, rows: 2 });
  terminal.stdout.write('one\ntwo\n  three');
  expect(terminal.text()).toBe(screen`
    two
      three`);
  expect(terminal.scrollback()).toEqual(['one']);
  expect(terminal.cursor()).toEqual({ x: 7, y: 1 });
});

test('finds text after wide characters and reads its style', () => {
  const terminal = new Emulator();
  terminal.write('漢😀👩‍👩‍👧e\u0301\x1b[1;31;48;2;0;0;255m\x1b]8;;https://example.com\x07go');
  expect(terminal.find('go')).toEqual({ x: 7, y: 0 });
  expect(terminal.cellAt(7, 0)).toMatchObject({
    bold: true,
    underline: false,
    color: 1,
    backgroundColor: '#0000ff',
    link: 'https://example.com',
  });
});

test('follows modes and the title stack', () => {
  const terminal = new Emulator();
  terminal.write('\x1b]2;shell\x07\x1b[22;2t\x1b]2;app\x07\x1b[?1049h\x1b[?25l\x1b[>1u');
  expect(terminal.modes()).toMatchObject({
    alternateScreen: true,
    cursorVisible: false,
    kittyKeyboardDepth: 1,
  });
  terminal.write('\x1b[<u\x1b[?25h\x1b[?1049l\x1b[23;2t');
  expect(terminal.modes()).toEqual(DEFAULT_MODES);
  expect(terminal.title).toBe('shell');
});

test('answers a cursor query on stdin', async () => {
  const terminal = new Emulator();
  terminal.stdout.write('\nab\x1b[6n');
  await terminal.waitFor(() => expect(String(terminal.stdin.read())).toBe('\x1b[2;3R'));
});

test('reports only the mouse actions that were asked for', () => {
  const terminal = new Emulator();
  terminal.click({ x: 5, y: 5 });
  terminal.write('\x1b[?1002;1006h');
  terminal.hover({ x: 5, y: 5 });
  terminal.drag({ x: 0, y: 0 }, { x: 1, y: 0 });
  expect(String(terminal.stdin.read())).toBe('\x1b[<0;1;1M\x1b[<32;2;1M\x1b[<0;2;1m');
});

test('a wait that fails shows the screen', async () => {
  const terminal = new Emulator();
  terminal.write('loading');
  await expect(terminal.waitFor('done', 0)).rejects.toThrow(/waiting for done.*loading/s);
});
