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

test.each(['auto', 'enabled'] as const)(
  'the kitty keyboard is on only while input is read (%s)',
  async (mode) => {
    const screen = new Emulator({ kittyKeyboard: true });
    const { terminal } = openRig(screen, { kittyKeyboard: { mode } });
    expect(screen.output).toBe('');
    for (let spell = 0; spell < 2; spell++) {
      const release = terminal.holdInput();
      await screen.waitFor(() => screen.modes().kittyKeyboardDepth === 1);
      release();
      await screen.waitFor(() => !screen.stdin.isRaw);
      expect(screen.modes()).toEqual(DEFAULT_MODES);
    }
  },
);

test.each([true, false])('modifyOtherKeys stands in for a missing kitty keyboard (%s)', async (isMissing) => {
  const screen = new Emulator({ kittyKeyboard: !isMissing });
  const { terminal } = openRig(screen, { kittyKeyboard: {} });
  terminal.holdInput();
  await nextTurn();
  await terminal.close();
  expect(screen.output.match(/\x1b\[>4[;\d]*m/g) ?? []).toEqual(isMissing ? ['\x1b[>4;2m', '\x1b[>4m'] : []);
});

test('the pointer shape is set and reset on the screen that shows it', async () => {
  const screen = new Emulator();
  const { terminal } = openRig(screen, { alternateScreen: true });
  terminal.setPointerShape('pointer');
  await terminal.suspend();
  screen.output = '';
  terminal.resume();
  await terminal.close();
  expect(screen.output).toMatch(/^\x1b\[\?1049h.*\]22;pointer.*\]22;\x07.*\x1b\[\?1049l/s);
});

test('pictures are freed before the alternate screen is left, and sent again after it is entered', async () => {
  const screen = new Emulator();
  const { terminal } = openRig(screen, { alternateScreen: true });
  terminal.sendImage(7, '\x1b_Gi=7\x1b\\');
  terminal.sendImage(8, '\x1b_Gi=8\x1b\\');
  terminal.freeImage(8);
  await terminal.suspend();
  terminal.resume();
  await terminal.close();
  const steps = screen.output.match(/1049[hl]|(?<=_G)i=\d|d=I,i=\d/g)?.join(' ');
  expect(steps).toBe('1049h i=7 i=8 d=I,i=8 d=I,i=7 1049l 1049h i=7 d=I,i=7 1049l');
});
