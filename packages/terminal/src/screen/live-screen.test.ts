import { PassThrough } from 'node:stream';
import { BOLD, basic, PLAIN, restyle } from '@inkpaw/cells';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { lineClicked, openRig } from '../../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { bufferOf, numbered } from '../../../../tests/support/terminal-rig.ts';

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
