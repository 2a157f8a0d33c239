import { describe, expect, test, vi } from 'vitest';
import { Mouse } from 'xterm-mouse';
import { DEFAULT_MODES, Emulator } from '../support/emulator.ts';
import { numbered } from '../support/terminal-rig.ts';
import { renderOn } from './emulated.ts';
import { Rows } from './rows.tsx';
import { startInShell } from './shell.ts';

const FRAME = ['title', 'button'];

describe('writing to the stream itself', () => {
  test.each([1, 10])('puts text above the frame, under %i earlier lines', async (count) => {
    const rows = new Rows(numbered('old', count), FRAME);
    for (const piece of ['in ', Buffer.from('pieces'), '\n']) rows.screen.stdout.write(piece);
    await rows.screen.waitFor('button');
    expect(rows.history).toEqual([...numbered('old', count), 'in pieces', ...FRAME]);
    expect(await rows.click('button')).toBe('button');
  });

  test('continues a line while the frame is empty', async () => {
    const rows = new Rows([], []);
    for (const word of ['one ', 'two ', 'three']) {
      rows.screen.stdout.write(word);
      await rows.show([]);
    }
    await rows.show(FRAME);
    expect(rows.history).toEqual(['one two three', ...FRAME]);
  });

  test('works on both streams of a real terminal', async () => {
    const shell = await startInShell('--inline');
    shell.send('w');
    await shell.waitFor('written\npid');
    shell.send('W');
    await shell.waitFor('written\nwarned\npid');
    shell.click('clicks');
    await shell.waitFor('clicks 1');
    expect(shell.history().match(/pid \d+/g)).toHaveLength(1);
  });

  test.each([false, true])('to clear it gets the next frame whole (full screen: %s)', async (isFull) => {
    const rows = new Rows(numbered('old', 3), [...FRAME, 'before'], { alternateScreen: isFull });
    await rows.click('button');
    rows.screen.stdout.write('\x1b[2J\x1b[H');
    await rows.show([...FRAME, 'after']);
    expect(rows.screen.text()).toBe('title\nbutton\nafter');
    expect(await rows.click('button')).toBe('button');
  });

  test('to draw beside the frame lasts until the frame changes', async () => {
    const rows = new Rows([], FRAME);
    for (const piece of ['\x1b7\x1b[1;7H', 'picture', '\x1b8']) rows.screen.stdout.write(piece);
    await rows.show(FRAME);
    expect(rows.history).toEqual(['title picture', 'button']);
    await rows.show(['title', 'changed']);
    expect(rows.history).toEqual(['title', 'changed']);
  });

  test('to ring the bell or set a title costs no redraw', async () => {
    const rows = new Rows([], FRAME);
    await rows.click('button');
    const stray = '\x07\x1b]0;hello\x07\x1b[?1007h';
    rows.screen.output = '';
    rows.screen.stdout.write(stray);
    await rows.show(['title', 'buttons']);
    expect(rows.screen.output).toContain(stray);
    expect(rows.screen.output).not.toContain('title');
  });

  test('still reaches a spy, which is put back at the end', () => {
    const screen = new Emulator();
    const spy = vi.spyOn(screen.stdout, 'write');
    const app = renderOn(screen, null);
    screen.stdout.write('hello\n');
    expect(screen.stdout.write).toHaveBeenLastCalledWith('hello\n');
    app.unmount();
    expect(screen.stdout.write).toBe(spy);
  });
});

test('after a child has written to the terminal, the next frame is whole and takes clicks', async () => {
  const shell = await startInShell('--inline');
  shell.send('c');
  await shell.waitFor(/\npid .*\n┌─+┐\n│clicks 10 +│\n└─+┘$/);
  shell.click('clicks 10');
  await shell.waitFor('clicks 11');
});

describe('an add-on', () => {
  test('that turns the mouse off as it stops leaves ours on', async () => {
    const rows = new Rows(['old'], FRAME);
    const { screen, app } = rows;
    const mouse = new Mouse({ inputStream: screen.stdin, outputStream: screen.stdout });
    mouse.enable();
    await screen.waitFor(() => screen.modes().mouse === 'any');
    mouse.destroy();
    expect(await rows.click('button')).toBe('button');
    app.unmount();
    await app.waitUntilExit();
    expect([screen.modes(), screen.stdin.isRaw]).toEqual([DEFAULT_MODES, false]);
  });

  test('that leaves raw mode does not get the mouse reports echoed', async () => {
    const { screen } = new Rows([], FRAME);
    await screen.waitForMouse();
    screen.stdin.setRawMode(false);
    await Promise.resolve();
    expect(screen.stdin.isRaw).toBe(true);
  });
});
