import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { openRig } from '../../../../tests/support/emulated-rig.ts';
import { DEFAULT_MODES, Emulator } from '../../../../tests/support/emulator.ts';

afterEach(() => vi.unstubAllEnvs());

test.each([false, true])('suspending and closing restore every mode (full screen: %s)', async (isFull) => {
  const screen = new Emulator();
  screen.write('\x1b]2;shell\x07');
  const rig = openRig(screen, { alternateScreen: isFull, kittyKeyboard: { mode: 'enabled' } });
  const { terminal } = rig;
  const state = () => [screen.modes(), screen.title, screen.stdin.isRaw];
  terminal.setTracking('motion');
  terminal.holdPaste();
  terminal.setTitle('first');
  terminal.setTitle('app');
  terminal.setPointerShape('pointer');
  rig.show(['frame']);
  const running = state();
  expect(running).toMatchObject([
    {
      mouse: 'any',
      bracketedPaste: true,
      focusReports: true,
      kittyKeyboardDepth: 1,
      pointerShape: 'pointer',
    },
    'app',
    true,
  ]);

  await terminal.suspend();
  expect([...state(), screen.text()]).toEqual([DEFAULT_MODES, 'shell', false, '']);
  await expect(terminal.suspend()).rejects.toThrow('already suspended');
  terminal.resume();
  expect([...state(), screen.text()]).toEqual([...running, 'frame']);
  await terminal.close();
  expect(state()).toEqual([DEFAULT_MODES, 'shell', false]);
});

test('lowering the tracking level keeps clicks', () => {
  const screen = new Emulator();
  const { terminal } = openRig(screen);
  terminal.setTracking('motion');
  terminal.setTracking('buttons');
  expect(screen.modes()).toMatchObject({ mouse: 'vt200', sgrMouse: true });
});

test('handing paste from one holder to the next writes nothing', async () => {
  const screen = new Emulator();
  const { terminal } = openRig(screen);
  terminal.holdPaste()();
  terminal.holdPaste();
  await nextTurn();
  expect(screen.writes).toEqual(['\x1b[?2004h']);
});

test('the mouse can be turned off by option or environment', () => {
  const screen = new Emulator();
  openRig(screen, { mouse: false }).terminal.setTracking('motion');
  vi.stubEnv('INKPAW_MOUSE', '0');
  openRig(screen).terminal.setTracking('motion');
  expect([screen.output, screen.stdin.isRaw]).toEqual(['', false]);
});

test.each([true, false])('the kitty keyboard is on only if the terminal answers (%s)', async (answers) => {
  const screen = new Emulator({ kittyKeyboard: answers });
  const rig = openRig(screen, { kittyKeyboard: { flags: ['reportAssociatedText'] } });
  rig.terminal.holdInput();
  await nextTurn();
  screen.send('k');
  await screen.waitFor(() => rig.typed === 'k');
  expect(screen.output.includes('\x1b[>28u')).toBe(answers);
  expect(rig.events).toHaveLength(1);
});

test('a title, a shape and copied text cannot smuggle an escape', () => {
  const screen = new Emulator();
  const { terminal } = openRig(screen);
  const text = 'a\x07\x1b[?1003h\x9cb';
  terminal.setTitle(text);
  terminal.setPointerShape(text);
  terminal.copy(text);
  expect([screen.modes().mouse, screen.text(), screen.title]).toEqual(['none', '', 'a[?1003hb']);
  expect(screen.clipboard).toBe(text);
});
