import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineClicked, openRig } from '../../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { numbered, type Rig } from '../../../../tests/support/terminal-rig.ts';

function underPrompt(earlier: string[], columns = 20, rows = 6): { screen: Emulator; rig: Rig } {
  const screen = new Emulator({ columns, rows });
  screen.write(earlier.map((line) => `${line}\n`).join(''));
  const rig = openRig(screen);
  rig.terminal.setTracking('buttons');
  return { screen, rig };
}

const history = (screen: Emulator): string[] => screen.history().split('\n');

test('a frame is one synchronized write, and an unchanged frame is none', () => {
  const { screen, rig } = underPrompt(['$ app']);
  rig.show(['one', 'two']);
  screen.writes.length = 0;
  const length = rig.show(['one', 'too']);
  expect(rig.show(['one', 'too'])).toBe(0);
  expect(screen.writes).toEqual([expect.stringMatching(/^\x1b\[\?2026h.*\x1b\[\?2026l$/s)]);
  expect(length).toBe(screen.writes[0]?.length);
  expect(screen.text()).toBe('$ app\none\ntoo');
});

test.each([0, 2, 6, 9])('a last frame of %i rows stays, with the prompt below it', async (height) => {
  const { screen, rig } = underPrompt(['$ app']);
  rig.show(numbered('row', height));
  await rig.terminal.close();
  screen.write('$ next');
  expect(history(screen)).toEqual(['$ app', ...numbered('row', height), '$ next']);
});

test('an unfinished line, before the app or printed by it, is kept', () => {
  const { screen, rig } = underPrompt([]);
  screen.write('Loading...');
  rig.show(['frame']);
  rig.terminal.print('no newline', 'stdout');
  rig.terminal.print('\x07', 'stdout');
  expect(screen.text()).toBe('Loading...\nno newline\nframe');
});

test('the cursor shows where the frame puts it, and hides again', () => {
  const { screen, rig } = underPrompt(['$ app']);
  rig.show(['name:', 'hint'], { x: 6, y: 0 });
  expect([screen.cursor(), screen.modes().cursorVisible]).toEqual([{ x: 6, y: 1 }, true]);
  rig.show(['name:', 'hint']);
  expect(screen.modes().cursorVisible).toBe(false);
});

test('static output and its frame are one write', () => {
  const { screen, rig } = underPrompt(['$ app']);
  rig.show(['working']);
  screen.writes.length = 0;
  rig.terminal.printStatic('done 1\n');
  rig.show(['still working']);
  expect(screen.writes).toHaveLength(1);
  expect(screen.text()).toBe('$ app\ndone 1\nstill working');
});

describe('clear', () => {
  test('then closing leaves nothing', async () => {
    const { screen, rig } = underPrompt(['$ app']);
    rig.show(['frame']);
    rig.terminal.clear();
    rig.show(['frame']);
    await rig.terminal.close();
    expect(screen.text()).toBe('$ app');
  });

  test.each(['frame', 'other'])('lasts until the next render, of %s', async (next) => {
    const { screen, rig } = underPrompt(['$ app']);
    rig.show(['frame']);
    rig.terminal.clear();
    expect(screen.text()).toBe('$ app');
    rig.show([next]);
    await screen.waitFor(next);
  });
});

describe('a frame taller than the window', () => {
  test('reaches history once, and updates the rows on screen', async () => {
    const { screen, rig } = underPrompt(['$ app']);
    rig.show(numbered('row', 20));
    rig.show([...numbered('row', 19), 'changed']);
    expect(history(screen)).toEqual(['$ app', ...numbered('row', 19), 'changed']);
    expect(rig.terminal.originRow).toBe(-14);
    expect(await lineClicked(screen, rig, 'row 16')).toBe('row 16');
  });

  test('is not repeated when it becomes static output', () => {
    const { screen, rig } = underPrompt(['$ app']);
    rig.show([...numbered('row', 12), 'prompt']);
    rig.terminal.printStatic(`\x1b[1m${numbered('row', 12).join('\n')}\x1b[22m\n`);
    rig.show(['prompt']);
    expect(history(screen)).toEqual(['$ app', ...numbered('row', 12), 'prompt']);
  });

  test('is not repeated by console output', () => {
    const { screen, rig } = underPrompt([]);
    rig.show(numbered('row', 10));
    rig.terminal.print('log\n', 'stdout');
    expect(history(screen)).toEqual(numbered('row', 10).toSpliced(4, 0, 'log'));
  });

  test('is shown whole once it fits again', async () => {
    const { screen, rig } = underPrompt([]);
    rig.show(numbered('row', 10));
    rig.show(['title', 'button']);
    expect(screen.text()).toBe('title\nbutton');
    expect(await lineClicked(screen, rig, 'button')).toBe('button');
  });
});

describe('resizing', () => {
  const wide = ['a'.repeat(20), 'b'.repeat(15), 'button'];

  test.each([1, 12])('narrower then wider, under %i lines, leaves no ghost', async (count) => {
    const earlier = numbered('old', count);
    const { screen, rig } = underPrompt(earlier, 20, 10);
    rig.show(wide);
    for (const columns of [8, 30]) {
      screen.resize(columns, 10);
      expect(history(screen)).toEqual([...earlier, ...wide.map((line) => line.slice(0, columns))]);
      expect(await lineClicked(screen, rig, 'button')).toBe('button');
    }
  });

  test('shorter than the frame, then taller, repeats nothing', async () => {
    const earlier = numbered('old', 10);
    const { screen, rig } = underPrompt(earlier, 20, 10);
    rig.show(numbered('row', 7));
    for (const rows of [4, 6, 12]) {
      screen.resize(20, rows);
      expect(history(screen)).toEqual([...earlier, ...numbered('row', 7)]);
      expect(await lineClicked(screen, rig, 'row 5')).toBe('row 5');
    }
  });

  test('to one cell and back goes on working', async () => {
    const { screen, rig } = underPrompt([]);
    rig.show(['one', 'two']);
    screen.resize(1, 1);
    screen.resize(20, 6);
    rig.show(['one', 'button']);
    expect(screen.text()).toMatch(/one\nbutton$/);
    expect(await lineClicked(screen, rig, 'button')).toBe('button');
  });
});

test('whatever is shown, printed or suspended, history is exact and clicks land', async () => {
  const step = fc.record({
    action: fc.constantFrom('show', 'static', 'stdout', 'stderr', 'wrapped', 'suspend', 'taller', 'wait'),
    size: fc.integer({ min: 1, max: 8 }),
  });
  const property = fc.asyncProperty(fc.nat(12), fc.array(step, { maxLength: 12 }), async (count, steps) => {
    const expected = numbered('old', count);
    const { screen, rig } = underPrompt(expected, 20, 8);
    const { terminal } = rig;
    let frame = ['row 0'];
    rig.show(frame);
    for (const [index, { action, size }] of steps.entries()) {
      const lines = numbered(`${action}${index}`, size);
      const text = `${lines.join('\n')}\n`;
      if (action === 'show') frame = numbered('row', size + (index % 3)).slice(-size);
      else if (action === 'taller') screen.resize(20, terminal.rows + size);
      else if (action === 'wait') await screen.waitFor(() => terminal.originRow !== undefined);
      else if (action === 'wrapped') {
        terminal.print(`${'w'.repeat(20 + size)}\n`, 'stdout');
        expected.push('w'.repeat(20), 'w'.repeat(size));
      } else {
        expected.push(...lines);
        if (action === 'static') terminal.printStatic(text);
        else if (action !== 'suspend') terminal.print(text, action);
        else {
          await terminal.suspend();
          screen.write(text);
          terminal.resume();
        }
      }
      rig.show(frame);
      expect(history(screen)).toEqual([...expected, ...frame]);
    }
    expect(await lineClicked(screen, rig, 'row')).toBe(frame[0]);
    expect(screen.output).not.toMatch(/\x1b\[[23]J/);
    await terminal.close();
  });
  await fc.assert(property, { seed: 5, numRuns: 150 });
});
