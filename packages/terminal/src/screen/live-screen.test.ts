import { PassThrough } from 'node:stream';
import { BOLD, basic, PLAIN, restyle } from '@inkpaw/cells';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { lineClicked, openRig } from '../../../../tests/support/emulated-rig.ts';
import { DEFAULT_MODES, Emulator } from '../../../../tests/support/emulator.ts';
import { bufferOf, numbered, SteppedClock } from '../../../../tests/support/terminal-rig.ts';

afterEach(() => vi.unstubAllEnvs());

describe('in full screen', () => {
  function fullscreen() {
    const screen = new Emulator({ columns: 90, rows: 4 });
    screen.write('$ app\n');
    const rig = openRig(screen, { alternateScreen: true });
    rig.terminal.setTracking('buttons');
    return { screen, rig };
  }

  test('printed text waits for the shell’s screen', async () => {
    const { screen, rig } = fullscreen();
    rig.show(numbered('row', 4));
    rig.terminal.print('a log\n', 'stdout');
    rig.terminal.print('a warning\n', 'stderr');
    expect(screen.lines()).toEqual(numbered('row', 4));
    await rig.terminal.close();
    expect(screen.text()).toBe('$ app\na log\na warning');
  });

  test('a flood of text keeps its end, and says what was dropped', async () => {
    const { screen, rig } = fullscreen();
    for (let index = 0; index < 300; index++) rig.terminal.print(`${'x'.repeat(5000)}\n${index}\n`, 'stdout');
    await rig.terminal.close();
    expect(screen.output).toMatch(/\d+ earlier messages were dropped/);
    expect(screen.output.length).toBeLessThan(1_010_000);
    expect(screen.text()).toMatch(/299$/);
  });

  test('a bare escape sequence goes straight through', () => {
    const { screen, rig } = fullscreen();
    rig.show(['frame']);
    rig.terminal.print('\x1b]2;by hand\x07', 'stdout');
    expect([screen.title, screen.text()]).toEqual(['by hand', 'frame']);
  });

  test('static lines take the room that the frame leaves', async () => {
    const { screen, rig } = fullscreen();
    rig.terminal.printStatic('one\ntwo\nthree\n');
    rig.show(['title', 'button']);
    expect(screen.lines()).toEqual(['two', 'three', 'title', 'button']);
    expect(await lineClicked(screen, rig, 'button')).toBe('button');
  });

  test('a tall frame shows its end, through a resize', async () => {
    const { screen, rig } = fullscreen();
    rig.show(numbered('row', 6));
    expect(screen.lines()).toEqual(numbered('row', 6).slice(2));
    screen.resize(10, 5);
    expect(screen.lines()).toEqual(numbered('row', 6).slice(1));
    expect(await lineClicked(screen, rig, 'row 3')).toBe('row 3');
  });
});

describe('on a terminal with no alternate screen', () => {
  test.each([2, 4])(
    'a full-screen frame of %i rows erases no history, and the prompt gets a clean row',
    async (height) => {
      const screen = new Emulator({ columns: 20, rows: 4 });
      for (const final of ['h', 'l'])
        screen.xterm.parser.registerCsiHandler({ prefix: '?', final }, ([mode]) => mode === 1049);
      screen.write('old\n$ app\n');
      const rig = openRig(screen, { alternateScreen: true });
      rig.show(numbered('row', height));
      rig.show(numbered('row', height).with(0, 'changed'));
      await rig.terminal.close();
      screen.write('$ next');
      const frame = numbered('row', height).with(0, 'changed');
      expect(screen.history().split('\n').filter(Boolean)).toEqual(['old', '$ app', ...frame, '$ next']);
    },
  );
});

test('debug frames go to the alternate screen if that is asked for', async () => {
  const screen = new Emulator();
  screen.write('$ app\n');
  const rig = openRig(screen, { debug: true, alternateScreen: true });
  rig.show(['frame']);
  expect(screen.text()).toContain('frame');
  expect(screen.modes()).toMatchObject({ alternateScreen: true, cursorVisible: false });
  await rig.terminal.close();
  expect([screen.text(), screen.modes()]).toEqual(['$ app', DEFAULT_MODES]);
});

test.each([
  ['the option', { wholeRows: true }, undefined, true],
  ['INKPAW_WHOLE_ROWS=1', {}, '1', true],
  ['neither', {}, undefined, false],
])('whether a changed row can be read in the bytes, with %s', (_name, options, variable, isWhole) => {
  vi.stubEnv('INKPAW_WHOLE_ROWS', variable);
  const screen = new Emulator();
  const rig = openRig(screen, options);
  rig.show(['Count: 0']);
  rig.show(['Count: 1']);
  expect([screen.text(), screen.output.includes('Count: 1')]).toEqual(['Count: 1', isWhole]);
});

test('a link in static output is percent-encoded', () => {
  const screen = new Emulator();
  const rig = openRig(screen);
  rig.terminal.printStatic('\x1b]8;;https://example.com/café\x07café\x1b]8;;\x07\n');
  rig.show([]);
  expect(screen.output).toContain('\x1b]8;;https://example.com/caf%C3%A9\x07café\x1b]8;;\x07');
});

test('a dumb terminal gets plain lines: at once after a key, and otherwise once a second', async () => {
  vi.stubEnv('TERM', 'dumb');
  const screen = new Emulator();
  const clock = new SteppedClock();
  Object.assign(screen.stdout, { fd: 1 });
  const rig = openRig(screen, { clock });
  rig.terminal.holdInput();
  for (const line of numbered('tick', 5)) rig.show([line]);
  clock.advance(1000);
  screen.send('k');
  await screen.waitFor(() => rig.typed === 'k');
  rig.show(['typed']);
  rig.terminal.printStatic('\x1b[1mdone\x1b[22m\n');
  rig.show(['last']);
  await rig.terminal.close();
  expect(screen.output).toBe('tick 0\ntick 4\ntyped\ndone\nlast\n');
});

test('a stalled stdout is sent logs but no frames, and the last frame once it drains', async () => {
  const screen = new Emulator();
  const stdout = Object.assign(new PassThrough({ highWaterMark: 1 }), { isTTY: true, columns: 80, rows: 24 });
  const rig = openRig(screen, { stdout });
  for (const line of numbered('frame', 50)) rig.show([line]);
  expect(rig.terminal.isBusy).toBe(true);
  for (const line of numbered('log', 3)) rig.terminal.print(`${line}\n`, 'stdout');
  stdout.on('data', (chunk) => screen.write(chunk));
  await screen.waitFor('frame 49');
  expect(screen.text()).toBe('log 0\nlog 1\nlog 2\nframe 49');
  expect(screen.output.match(/frame/g)).toHaveLength(2);
});

test('a redirected stderr is written at once, and costs no redraw', () => {
  const screen = new Emulator();
  const stderr = new PassThrough();
  const rig = openRig(screen, { stderr, alternateScreen: true });
  rig.show(['frame']);
  screen.output = '';
  rig.terminal.print('oops\n', 'stderr');
  expect([String(stderr.read()), screen.output]).toEqual(['oops\n', '']);
});

test('NO_COLOR removes colours and keeps bold', () => {
  vi.stubEnv('NO_COLOR', '1');
  vi.stubEnv('FORCE_COLOR', undefined);
  const screen = new Emulator();
  const { terminal } = openRig(screen);
  const buffer = bufferOf([''], 80);
  buffer.put(0, 0, 'f', 1, restyle(PLAIN, { fg: basic(1), flags: BOLD }));
  terminal.printStatic('\x1b[38;2;1;4;7;1m\x1b[44ms\x1b[0m\n');
  terminal.present({ buffer, cursor: undefined });
  const bold = new Emulator();
  bold.write('\x1b[1ms\nf');
  expect([screen.cellAt(0, 0), screen.cellAt(0, 1)]).toEqual([bold.cellAt(0, 0), bold.cellAt(0, 1)]);
});
