import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineClicked, openRig } from '../../../../tests/support/emulated-rig.ts';
import { Emulator } from '../../../../tests/support/emulator.ts';
import { numbered, SteppedClock } from '../../../../tests/support/terminal-rig.ts';

const MENU = ['Keep files', 'Delete files'];

/** An app in a window of 8 rows. `screen.write` goes past its streams, as a logger on descriptor 1 does. */
async function start(earlier: number, frame = MENU, alternateScreen = false) {
  const screen = new Emulator({ columns: 20, rows: 8 });
  for (const line of numbered('old', earlier)) screen.write(`${line}\n`);
  const rig = openRig(screen, { alternateScreen, scrollbackDelay: 0 });
  rig.terminal.setTracking('buttons');
  rig.show(frame);
  await lineClicked(screen, rig, frame.at(-1) ?? '');
  const clickLast = (text: string) => lineClicked(screen, rig, { x: 0, y: screen.lines().lastIndexOf(text) });
  return { screen, rig, clickLast };
}

describe.each([
  ['at the top', 1],
  ['at the bottom', 20],
])('%s of the window, after an unseen write', (_place, earlier) => {
  test.each(['log\n', 'log 0\nlog 1\nlog 2\n', 'log'])(
    'of %j, a click goes nowhere, and the next lands',
    async (text) => {
      const { screen, clickLast } = await start(earlier);
      screen.write(text);
      expect(await clickLast('Keep files')).toBeUndefined();
      const lines = [...numbered('old', earlier), ...MENU, ...text.trimEnd().split('\n'), ...MENU];
      expect(screen.history().split('\n')).toEqual(lines);
      expect(await clickLast('Keep files')).toBe('Keep files');
    },
  );

  test.each([[['Keep files', 'Delete all']], [[...MENU, 'Cancel']]])(
    'the next frame, %j, ends up whole',
    async (next) => {
      const { screen, rig, clickLast } = await start(earlier);
      screen.write('log\n');
      rig.show(next);
      await screen.waitFor(
        () => screen.text().match(/Delete/g)?.length === 2 && screen.text().endsWith(next.join('\n')),
      );
      expect(await clickLast('Keep files')).toBe('Keep files');
    },
  );
});

test('a write from before the mouse was tracked misleads no click', async () => {
  const screen = new Emulator({ columns: 20, rows: 8 });
  const rig = openRig(screen);
  rig.show(MENU);
  screen.write('log\n');
  rig.terminal.setTracking('buttons');
  expect(await lineClicked(screen, rig, 'Delete files')).toBe('Delete files');
});

test('whatever is written unseen, a click goes to the line under it or nowhere', async () => {
  const step = fc.record({
    action: fc.constantFrom('show', 'unseen', 'unseen', 'print', 'click', 'click'),
    size: fc.integer({ min: 1, max: 10 }),
  });
  const property = fc.asyncProperty(fc.nat(10), fc.array(step, { maxLength: 10 }), async (earlier, steps) => {
    const { screen, rig } = await start(earlier);
    for (const [index, { action, size }] of steps.entries()) {
      if (action === 'show') rig.show(numbered(`frame ${index % 2}`, size));
      else if (action === 'unseen') screen.write('log\n'.repeat(size));
      else if (action === 'print') rig.terminal.print('printed\n', 'stdout');
      else {
        const y = size % 8;
        const seen = screen.lines()[y];
        expect([seen, undefined]).toContain(await lineClicked(screen, rig, { x: 0, y }));
      }
    }
    expect(screen.history().match(/^old \d+$/gm) ?? []).toEqual(numbered('old', earlier));
    await rig.terminal.close();
  });
  await fc.assert(property, { seed: 15, numRuns: Number(process.env.FUZZ_RUNS) || 100 });
});

describe('in full screen', () => {
  const rows = numbered('row', 8);

  test('an unseen line scrolls nothing, and the next frame wipes it', async () => {
    const { screen, rig, clickLast } = await start(0, rows, true);
    screen.write('a log line\n');
    expect(await clickLast('row 6')).toBe('row 6');
    rig.show(rows.with(7, 'changed'));
    await screen.waitFor(() => expect(screen.lines()).toEqual(rows.with(7, 'changed')));
  });

  test('one that scrolls from a visible cursor takes no wrong click', async () => {
    const { screen, rig, clickLast } = await start(0, rows, true);
    rig.show(rows, { x: 5, y: 7 });
    await clickLast('row 3');
    screen.write('a log line\n');
    expect(await clickLast('row 3')).toBeUndefined();
    expect(screen.lines()).toEqual(rows);
    expect(await clickLast('row 3')).toBe('row 3');
  });
});

test('no frame waits for a terminal that has stayed silent', () => {
  const screen = new Emulator({ replies: false });
  const clock = new SteppedClock();
  // Only the process's own terminal is asked before a frame.
  Object.assign(screen.stdin, { fd: 0 });
  Object.assign(screen.stdout, { fd: 1 });
  const rig = openRig(screen, { clock });
  rig.terminal.setTracking('buttons');
  rig.show(['first']);
  rig.show(['second']);
  expect(screen.text()).toBe('first');
  clock.advance(250);
  rig.show(['third']);
  expect(screen.text()).toBe('third');
});

describe('while the first report is awaited', () => {
  async function clickThenType() {
    const screen = new Emulator({ replies: false });
    const clock = new SteppedClock();
    screen.write('$ app\n');
    const rig = openRig(screen, { clock });
    rig.terminal.setTracking('buttons');
    rig.show(['title', 'button']);
    expect(clock.timers.size).toBe(0);
    screen.mouseDown('button');
    screen.send('k');
    await screen.waitFor(() => clock.timers.size > 0);
    expect(rig.events).toEqual([]);
    return { screen, clock, rig };
  }

  test('a click and the keys after it wait, in order', async () => {
    const { screen, clock, rig } = await clickThenType();
    screen.send('\x1b[4;1R');
    await screen.waitFor(() => rig.typed === 'k');
    expect(rig.events.map(({ kind }) => kind)).toEqual(['mouse', 'key']);
    expect([rig.pressed, clock.timers.size]).toEqual([['button'], 0]);
  });

  test('with no reply the keys arrive and the click hits nothing, but a late reply counts', async () => {
    const { screen, clock, rig } = await clickThenType();
    clock.advance(500);
    expect([rig.pressed, rig.typed]).toEqual([[undefined], 'k']);
    expect(await lineClicked(screen, rig, 'button')).toBeUndefined();
    screen.xterm.onData((reply) => queueMicrotask(() => screen.send(reply)));
    screen.send('\x1b[4;1R');
    expect(await lineClicked(screen, rig, 'button')).toBe('button');
  });
});
