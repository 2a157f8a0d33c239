import { describe, expect, test } from 'vitest';
import { lineClicked, openRig } from '../../../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../../../tests/support/emulator.ts';
import { numbered, SteppedClock } from '../../../../../tests/support/terminal-rig.ts';

const DELAY = 1500;

/** An app in a window of 6 rows. `history` is all that the terminal holds under the shell's line. */
function start(scrollbackDelay?: number) {
  const screen = new Emulator({ columns: 20, rows: 6 });
  screen.write('$ app\n');
  const clock = new SteppedClock();
  const rig = openRig(screen, { clock, scrollbackDelay });
  rig.terminal.setTracking('buttons');
  const history = (): string[] => {
    const [first, ...rest] = screen.history().split('\n');
    expect(first).toBe('$ app');
    return rest;
  };
  const settle = (lines: string[]): void => {
    rig.show(lines);
    clock.advance(DELAY);
  };
  return { screen, clock, rig, terminal: rig.terminal, history, settle };
}

describe('rows above the window', () => {
  test('reach history once they have settled, and the rows on screen go on updating', async () => {
    const { screen, clock, rig, history } = start();
    rig.show(numbered('row', 20));
    clock.advance(DELAY - 1);
    expect(history()).toEqual(numbered('row', 20).slice(14));
    expect(await lineClicked(screen, rig, 'row 16')).toBe('row 16');
    clock.advance(1);
    rig.show([...numbered('row', 19), 'changed']);
    expect(history()).toEqual([...numbered('row', 19), 'changed']);
    expect(rig.terminal.originRow).toBe(-14);
    expect(await lineClicked(screen, rig, 'row 16')).toBe('row 16');
    expect(clock.timers.size).toBe(0);
  });

  test('wait from the first that keeps changing, so a list of tasks leaves only results', async () => {
    const { clock, rig, terminal, history } = start();
    const tasks = (done: number, tick: number) =>
      numbered('task', 12).map((task, index) =>
        `${task} ${index < done ? 'done' : index > done ? '' : tick}`.trim(),
      );
    for (let tick = 0; tick < 36; tick++) {
      rig.show(tasks(Math.floor(tick / 3), tick));
      clock.advance(1000);
      if (tick === 10) expect(history()).toEqual(tasks(3, 10).toSpliced(3, 3));
    }
    rig.show(tasks(12, 0));
    await terminal.close();
    expect(history()).toEqual(tasks(12, 0));
  });

  test('leave nothing when the frame shrinks before they have settled', () => {
    const { rig, history, settle } = start();
    rig.show(numbered('row', 20));
    settle(['title', 'button']);
    expect(history()).toEqual(['title', 'button']);
  });

  test('that settled on screen scroll off as the frame grows, at the cost of one row', () => {
    const { screen, rig, history, settle } = start();
    settle(numbered('row', 7));
    screen.output = '';
    rig.show(numbered('row', 8));
    expect(history()).toEqual(numbered('row', 8));
    expect(screen.output.match(/row/g)).toHaveLength(1);
  });

  test('of a fast stream follow it into history, in order and in few batches', () => {
    const { screen, clock, rig, history } = start();
    const heights = new Set<number>();
    for (let length = 1; length <= 300; length++) {
      rig.show(numbered('row', length));
      clock.advance(10);
      expect(screen.lines().filter(Boolean).at(-1)).toBe(`row ${length - 1}`);
      heights.add(screen.xterm.buffer.normal.length);
    }
    expect(heights.size).toBeLessThan(10);
    clock.advance(DELAY);
    expect(history()).toEqual(numbered('row', 300));
  });

  test('stay under console output while they wait', () => {
    const { rig, terminal, history, settle } = start();
    rig.show(numbered('row', 10));
    terminal.print('log\n', 'stdout');
    settle(numbered('row', 10));
    expect(history()).toEqual(['log', ...numbered('row', 10)]);
  });

  test('wait through a suspension, and are not sent after a clear', async () => {
    const { screen, clock, rig, terminal, history } = start();
    rig.show(numbered('row', 10));
    await terminal.suspend();
    screen.write('editor\n');
    clock.advance(DELAY);
    expect(history()).toEqual(['editor']);
    terminal.resume();
    expect(history()).toEqual(['editor', ...numbered('row', 10)]);
    rig.show([...numbered('row', 4), ...numbered('new', 20)]);
    terminal.clear();
    clock.advance(DELAY);
    expect(history()).toEqual(['editor', ...numbered('row', 4)]);
  });

  test('wait for the end with a delay of Infinity, and need no timer', async () => {
    const { clock, rig, terminal, history } = start(Infinity);
    rig.show(numbered('first', 20));
    expect(clock.timers.size).toBe(0);
    rig.show(numbered('last', 20));
    await terminal.close();
    expect(history()).toEqual(numbered('last', 20));
  });

  test('go at once with a delay of 0', () => {
    const { rig, history } = start(0);
    rig.show(numbered('row', 20));
    expect(history()).toEqual(numbered('row', 20));
  });
});

describe.each([
  ['waiting', Infinity],
  ['in history', 0],
])('rows that are %s', (_state, delay) => {
  test('are there once when they become static output', () => {
    const { rig, terminal, history } = start(delay);
    rig.show([...numbered('row', 12), 'prompt']);
    terminal.printStatic(`\x1b[1m${numbered('row', 12).join('\n')}\x1b[22m\n`);
    rig.show(['prompt']);
    expect(history()).toEqual([...numbered('row', 12), 'prompt']);
  });

  test('give way to a frame that fits, which is shown whole', async () => {
    const { screen, rig } = start(delay);
    rig.show(numbered('row', 10));
    rig.show(['title', 'button']);
    expect(screen.text()).toBe('title\nbutton');
    expect(await lineClicked(screen, rig, 'button')).toBe('button');
  });
});

describe('rows in history', () => {
  test('are not repeated by console output', () => {
    const { terminal, history, settle } = start();
    settle(numbered('row', 10));
    terminal.print('log\n', 'stdout');
    expect(history()).toEqual(numbered('row', 10).toSpliced(4, 0, 'log'));
  });

  test('that change are not sent again until the end, and then from the first change on', async () => {
    const { terminal, history, settle } = start();
    settle(numbered('row', 10));
    const changed = numbered('row', 11).with(2, 'failed');
    settle(changed);
    expect(history()).toEqual(numbered('row', 11));
    await terminal.close();
    expect(history()).toEqual([...numbered('row', 5), ...changed.slice(2)]);
  });

  test('do not hide the start of another tall frame', () => {
    const { history, settle } = start();
    settle(numbered('first', 10));
    settle(numbered('second', 12));
    expect(history()).toEqual([...numbered('first', 4), ...numbered('second', 12)]);
  });

  test('are not repeated as static output that is wrapped at another width', () => {
    const { screen, rig, terminal, history, settle } = start();
    const pairs = numbered('a', 16);
    const joined = (count: number) =>
      Array.from({ length: 16 / count }, (_, y) => pairs.slice(y * count, (y + 1) * count).join(' '));
    settle(joined(2));
    rig.resize = () => rig.show(joined(1));
    screen.resize(10, 6);
    terminal.printStatic(`${joined(1).join('\n')}\n`);
    rig.show([]);
    expect(history()).toEqual([...joined(2).slice(0, 2), ...joined(1).slice(4)]);
  });

  test('of a frame that has gone are erased when a taller window brings them back', async () => {
    const { screen, rig, history, settle } = start();
    settle(numbered('gone', 9));
    await lineClicked(screen, rig, 'gone 5');
    rig.show(['small']);
    rig.show(numbered('row', 6), { x: 0, y: 5 });
    screen.resize(20, 12);
    expect(history()).toEqual(numbered('row', 6));
  });
});
