import { EventEmitter } from 'node:events';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { lineClicked, openRig } from '../../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { SteppedClock } from '../../../../tests/support/terminal-rig.ts';

test('raw mode lasts as long as any hold, and does not flap between two', async () => {
  const screen = new Emulator();
  const setRawMode = vi.spyOn(screen.stdin, 'setRawMode');
  const rig = openRig(screen);
  const first = rig.terminal.holdInput();
  first();
  first();
  screen.send('a');
  const second = rig.terminal.holdInput();
  await screen.waitFor(() => rig.typed === 'a');
  expect(setRawMode.mock.calls).toEqual([[true]]);
  second();
  await screen.waitFor(() => !screen.stdin.isRaw);
  expect(screen.stdin.isReferenced).toBe(false);
});

test('without a terminal on stdin, holding input is an error and the mouse is inert', () => {
  const screen = new Emulator();
  const { terminal } = openRig(screen, { stdin: new PassThrough() });
  expect(() => terminal.holdInput()).toThrow('Raw mode is not supported on the stdin provided');
  terminal.setTracking('motion');
  terminal.holdFocusReports();
  expect([terminal.isMouseSupported, screen.output]).toEqual([false, '']);
});

describe('a shared stdin', () => {
  test('gives bytes while nobody else listens, so a legacy report reaches column 100', async () => {
    const screen = new Emulator();
    const rig = openRig(screen, { alternateScreen: true });
    rig.terminal.setTracking('buttons');
    screen.send(Uint8Array.of(0x1b, 0x5b, 0x4d, 0x20, 0x84, 0x25));
    await screen.waitFor(() => rig.events.length > 0);
    expect(rig.events).toMatchObject([{ action: 'press', x: 99, y: 4 }]);
  });

  test.each(['before', 'after'])('gives strings to a data listener added %s ours', async (when) => {
    const screen = new Emulator();
    const rig = openRig(screen);
    const chunks: unknown[] = [];
    if (when === 'after') rig.terminal.holdInput();
    screen.stdin.on('data', (chunk) => chunks.push(chunk));
    rig.terminal.holdInput();
    screen.send('é');
    await screen.waitFor(() => rig.typed === 'é');
    expect(chunks).toEqual(['é']);
  });

  test('gives an open readline the keys, and none of the answers and reports', async () => {
    const screen = new Emulator();
    const lines = createInterface({ input: screen.stdin, output: new PassThrough(), terminal: true });
    const rig = openRig(screen);
    rig.terminal.setTracking('buttons');
    rig.terminal.watchColors(() => {});
    screen.send('a\x1b]11;rgb:0000/0000/0000\x1b\\\x1bP>|kitty(0.26.5)\x1b\\\x1b[12;34R\x1b[?997;1nb');
    await screen.waitFor(() => rig.typed === 'ab');
    rig.show(['button']);
    expect(await lineClicked(screen, rig, 'button')).toBe('button');
    screen.send('\x1b[Dc');
    await screen.waitFor(() => rig.typed === 'abc');
    expect(lines.line).toBe('acb');
    lines.close();
  });

  test('stays alive when an add-on sets an encoding and pauses it', async () => {
    const screen = new Emulator();
    const rig = openRig(screen);
    rig.terminal.holdInput();
    screen.stdin.setEncoding('utf8').resume().pause();
    await nextTurn();
    screen.send('k');
    await screen.waitFor(() => rig.typed === 'k');
  });
});

test('in debug mode a report on a bare emitter is delivered at once, with no mode or query', () => {
  const screen = new Emulator();
  const unread = ['\x1b[<0;1;2M'];
  const stdin = Object.assign(new EventEmitter(), { isTTY: true, read: () => unread.shift() ?? null });
  const rig = openRig(screen, { stdin: stdin as unknown as NodeJS.ReadStream, debug: true });
  rig.terminal.setTracking('motion');
  rig.show(['title', 'button']);
  stdin.emit('readable');
  expect([rig.pressed, screen.output]).toEqual([['button'], 'title\nbutton']);
});

describe('closing', () => {
  test('stays raw until the reports in flight have been discarded', async () => {
    const screen = new Emulator({ replies: false });
    const rig = openRig(screen);
    rig.terminal.setTracking('motion');
    const closed = rig.terminal.close();
    expect([screen.modes().mouse, screen.stdin.isRaw]).toEqual(['none', true]);
    screen.send('\x1b[?62;22c');
    await screen.waitFor(() => screen.output.endsWith('\x1b[c'));
    screen.send('\x1b[<35;4;2M\x1b[?62;22c');
    await closed;
    expect([screen.stdin.isRaw, screen.stdin.read(), rig.events]).toEqual([false, null, []]);
  });

  test('asks nothing more of a terminal that has never answered', async () => {
    const screen = new Emulator({ replies: false });
    const { terminal } = openRig(screen);
    terminal.setTracking('motion');
    screen.output = '';
    await terminal.close();
    expect([screen.output.includes('\x1b[c'), screen.stdin.isRaw]).toEqual([false, false]);
  });

  test('does not wait for a silent terminal whose colours were asked for', async () => {
    const screen = new Emulator({ replies: false });
    const clock = new SteppedClock();
    const { terminal } = openRig(screen, { clock });
    terminal.holdInput();
    terminal.watchColors(() => {});
    clock.advance(600);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    void terminal.close();
    vi.advanceTimersByTime(25);
    vi.useRealTimers();
    expect(screen.stdin.isRaw).toBe(false);
  });

  test('asks a remote terminal nothing in the same turn, in which the process may yet exit', async () => {
    const screen = new Emulator();
    const { terminal } = openRig(screen);
    terminal.setTracking('motion');
    await nextTurn();
    screen.output = '';
    const closed = terminal.close();
    expect(screen.output).not.toContain('\x1b[c');
    await closed;
    expect(screen.output).toContain('\x1b[c');
  });

  test('leaves a stream raw that was found so', async () => {
    const screen = new Emulator();
    screen.stdin.setRawMode(true);
    const { terminal } = openRig(screen);
    terminal.holdInput();
    await terminal.close();
    expect(screen.stdin.isRaw).toBe(true);
  });

  test('leaves raw mode at once when nothing was reporting', () => {
    const screen = new Emulator();
    const { terminal } = openRig(screen);
    terminal.holdInput();
    void terminal.close();
    expect([screen.stdin.isRaw, screen.output]).toEqual([false, '']);
  });

  test('lets the next app start at once, and takes neither its raw mode nor its replies', async () => {
    const screen = new Emulator();
    const first = openRig(screen);
    first.terminal.setTracking('buttons');
    first.show(['first']);
    const closed = first.terminal.close();
    const second = openRig(screen);
    second.terminal.setTracking('buttons');
    second.show(['title', 'second']);
    await closed;
    expect(screen.stdin.isRaw).toBe(true);
    expect(await lineClicked(screen, second, 'second')).toBe('second');
    expect(second.typed).toBe('');
  });
});
