import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineClicked, openRig } from '../../../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../../../tests/support/emulator.ts';
import { numbered, type Rig } from '../../../../../tests/support/terminal-rig.ts';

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

test.each([2, 6, 9])('a last frame of %i rows stays, with the prompt below it', async (height) => {
  const { screen, rig } = underPrompt(['$ app']);
  rig.show(numbered('row', height));
  await rig.terminal.close();
  screen.write('$ next');
  expect(history(screen)).toEqual(['$ app', ...numbered('row', height), '$ next']);
});

test.each([[[]], [['frame']]])(
  'as in Ink, an empty last frame after %j leaves one blank row',
  async (before) => {
    const { screen, rig } = underPrompt(['$ app']);
    rig.show(before);
    rig.show([]);
    await rig.terminal.close();
    screen.write('$ next');
    expect(history(screen)).toEqual(['$ app', '', '$ next']);
  },
);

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

test('other code that draws finds the cursor under a frame that fills the window', () => {
  const { screen, rig } = underPrompt(['$ app']);
  rig.show(numbered('row', 5));
  screen.stdout.write('\x1b7\x1b[2Apicture\x1b8');
  expect(screen.lines()).toEqual([...numbered('row', 3), 'picture', 'row 4', '']);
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

describe('resizing', () => {
  const wide = ['a'.repeat(20), 'b'.repeat(15), 'button'];

  test.each([1, 12])('narrower then wider, under %i lines, leaves no ghost', async (count) => {
    const earlier = numbered('old', count);
    const { screen, rig } = underPrompt(earlier, 20, 10);
    rig.show(wide);
    await lineClicked(screen, rig, 'button');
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

  test('shorter, with a frame that always fills the window, pushes none of it into history', async () => {
    const { screen, rig } = underPrompt(['$ app'], 20, 10);
    rig.resize = () => rig.show(numbered(`of ${rig.terminal.rows} row`, rig.terminal.rows));
    rig.resize();
    for (const rows of [9, 4, 8]) {
      screen.resize(20, rows);
      expect(history(screen)).toEqual(['$ app', ...numbered(`of ${rows} row`, rows)]);
      expect(await lineClicked(screen, rig, 'row 2')).toBe(`of ${rows} row 2`);
    }
  });

  test('narrower, with the cursor inside a border, leaves no ghost', async () => {
    const earlier = numbered('old', 20);
    const { screen, rig } = underPrompt(earlier, 20, 20);
    const box = (columns: number) => ['title', ...['=', '>', '='].map((cell) => cell.repeat(columns))];
    rig.resize = () => rig.show(box(rig.terminal.columns), { x: 2, y: 2 });
    rig.resize();
    await lineClicked(screen, rig, 'title');
    for (const columns of [19, 9]) {
      screen.resize(columns, 20);
      expect(history(screen)).toEqual([...earlier, ...box(columns)]);
      expect(await lineClicked(screen, rig, 'title')).toBe('title');
    }
  });

  const drags = [
    { drag: 'narrower step by step', steps: Array.from({ length: 15 }, (_, step) => 39 - step) },
    { drag: 'back and forth', steps: [39, 38, 37, 36, 35, 38, 40, 34, 31, 28, 25] },
  ];
  test.each(drags.flatMap((drag) => [true, false].map((hasMouse) => ({ ...drag, hasMouse }))))(
    '$drag leaves only blank rows behind (mouse: $hasMouse)',
    async ({ steps, hasMouse }) => {
      const earlier = numbered('old', 20);
      const { screen, rig } = underPrompt(earlier, 40, 12);
      const box = (columns: number) => [...'abc'].map((cell) => cell.repeat(columns));
      rig.resize = () => rig.show(box(rig.terminal.columns));
      rig.resize();
      await lineClicked(screen, rig, 'aaa');
      if (!hasMouse) rig.terminal.setTracking('off');
      for (const columns of steps) {
        screen.resize(columns, 12);
        expect(history(screen).filter(Boolean)).toEqual([...earlier, ...box(columns)]);
        if (hasMouse) expect(await lineClicked(screen, rig, 'bbb')).toBe('b'.repeat(columns));
      }
      await rig.terminal.close();
      expect(screen.text()).toBe(box(25).join('\n'));
    },
  );

  test('narrower step by step in a fresh terminal leaves nothing behind', async () => {
    const { screen, rig } = underPrompt(['$ app'], 40, 12);
    const box = (columns: number) => [...'abc'].map((cell) => cell.repeat(columns));
    rig.resize = () => rig.show(box(rig.terminal.columns));
    rig.resize();
    for (let columns = 39; columns >= 25; columns--) {
      await lineClicked(screen, rig, 'bbb');
      screen.resize(columns, 12);
      expect(history(screen)).toEqual(['$ app', ...box(columns)]);
    }
  });

  test('erases the rows that a rewrap pushed out, when a taller window brings them back', async () => {
    const earlier = numbered('old', 12);
    const { screen, rig } = underPrompt(earlier, 20, 8);
    const frame = [...'abcde'].map((cell) => cell.repeat(20));
    rig.show(frame);
    await lineClicked(screen, rig, 'aaa');
    screen.resize(10, 8);
    rig.show([...frame, 'f', 'g', 'h'], { x: 0, y: 7 });
    screen.resize(10, 16);
    expect(history(screen)).toEqual([...earlier, ...frame.map((line) => line.slice(10)), 'f', 'g', 'h']);
  });

  test.each([
    ['narrower', [18, 16, 14]],
    ['narrower and then wider', [12, 20, 19]],
  ])('%s again before the app has drawn for the last size erases no history', async (_name, widths) => {
    const earlier = numbered('old', 30);
    const { screen, rig } = underPrompt(earlier, 20, 20);
    const box = (columns: number) => ['=', ' ', '='].map((cell) => `|${cell.repeat(columns - 2)}|`);
    rig.resize = () => rig.show(box(rig.terminal.columns));
    rig.resize();
    await lineClicked(screen, rig, '|=');
    for (const [index, columns] of widths.entries()) {
      screen.xterm.resize(widths[index + 1] ?? columns, 20);
      Object.assign(screen.stdout, { columns }).emit('resize');
    }
    expect(history(screen).filter(Boolean)).toEqual([...earlier, ...box(widths.at(-1))]);
  });

  test('narrower again before it has drawn erases no history on a terminal that it does not know', () => {
    const earlier = numbered('old', 30);
    const screen = new Emulator({ columns: 20, rows: 20 });
    screen.write(`${earlier.join('\n')}\n`);
    const rig = openRig(screen);
    const box = (columns: number) => ['=', ' ', '='].map((cell) => `|${cell.repeat(columns - 2)}|`);
    rig.resize = () => rig.show(box(rig.terminal.columns));
    rig.resize();
    screen.xterm.resize(16, 20);
    for (const columns of [18, 16]) Object.assign(screen.stdout, { columns }).emit('resize');
    expect(history(screen).slice(0, earlier.length)).toEqual(earlier);
    expect(history(screen).slice(-3)).toEqual(box(16));
  });

  test.each([
    ['reads no input', { replies: true }, false],
    ['is not answered', { replies: false }, true],
  ])('on a terminal that cuts its rows, an app that %s erases no history', async (_name, options, reads) => {
    const earlier = numbered('old', 12);
    const screen = new Emulator({ columns: 20, rows: 10, ...options });
    // xterm.js cuts its rows as xterm does when it is told that the pty rewraps them.
    screen.xterm.options.windowsPty = { backend: 'winpty', buildNumber: 1 };
    screen.write(`${earlier.join('\n')}\n`);
    const rig = openRig(screen);
    if (reads) rig.terminal.holdInput();
    rig.show(wide);
    for (const columns of [12, 7]) {
      screen.resize(columns, 10);
      await rig.terminal.flush();
      const visible = history(screen).map((line) => line.slice(0, columns));
      expect(visible).toEqual([...earlier, ...wide.map((line) => line.slice(0, columns))]);
    }
  });

  test('an app that reads only keys asks what the terminal is when that first matters', async () => {
    const screen = new Emulator({ columns: 20, rows: 10 });
    screen.write('$ app\n');
    const rig = openRig(screen);
    rig.terminal.holdInput();
    rig.show(wide);
    screen.resize(25, 10);
    expect(screen.output).not.toContain('\x1b[>c');
    screen.resize(8, 10);
    await rig.terminal.flush();
    expect(history(screen)).toEqual(['$ app', ...wide.map((line) => line.slice(0, 8))]);
  });

  test('inserts no line on a terminal that it does not know, which may be foot', () => {
    const screen = new Emulator({ columns: 20, rows: 10 });
    openRig(screen).show(wide);
    screen.resize(12, 10);
    expect(screen.output.match(/\d+[LM]/g)).toEqual(['10M']);
  });

  test('inserts no line in foot, not even to move rows', async () => {
    const screen = new Emulator({ columns: 20, rows: 10, replies: false });
    const rig = openRig(screen);
    const rows = (first: number) => [...'abcdefghi'].slice(first, first + 8).map((cell) => cell.repeat(15));
    rig.terminal.setTracking('buttons');
    rig.show(rows(0));
    screen.send('\x1bP>|foot(1.13.1)\x1b\\\x1b[>1;011301;0c\x1b[9;1R');
    await screen.waitFor(() => rig.terminal.originRow === 0);
    rig.show(rows(1));
    screen.resize(18, 10);
    expect([screen.text(), screen.output.match(/\d+L/)]).toEqual([rows(1).join('\n'), null]);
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
