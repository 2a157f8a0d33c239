import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numbered } from '../support/terminal-rig.ts';
import { Rows } from './rows.tsx';

const EARLIER = numbered('old', 10);

test.each([7, 8, 9, 30])('a frame of %i rows in a window of 8 reaches history once', async (height) => {
  const rows = new Rows(EARLIER, numbered('row', height));
  for (const last of ['first', 'second']) {
    const frame = [...numbered('row', height - 1), last];
    await rows.show(frame);
    await rows.screen.waitFor(() => expect(rows.history).toEqual([...EARLIER, ...frame]));
    expect(await rows.click(last)).toBe(last);
  }
  expect(rows.screen.output).not.toMatch(/\x1b\[[23]J/);
});

test('an answer that streams past the window and then becomes static is there once', async () => {
  const rows = new Rows(EARLIER, ['prompt']);
  for (let length = 1; length <= 20; length++) await rows.show([...numbered('answer', length), 'prompt']);
  await rows.show(['prompt'], numbered('answer', 20));
  expect(rows.history).toEqual([...EARLIER, ...numbered('answer', 20), 'prompt']);
  expect(await rows.click('prompt')).toBe('prompt');
});

test('a tall frame whose every row changes, and which then shrinks, leaves nothing of itself', async () => {
  const rows = new Rows(EARLIER, numbered('waiting', 20), { scrollbackDelay: Infinity });
  await rows.show(numbered('running', 30));
  expect(await rows.click('running 25')).toBe('running 25');
  await rows.show(['done']);
  expect(rows.history).toEqual([...EARLIER, 'done']);
  expect(await rows.click('done')).toBe('done');
});

test('a tall text that wraps anew at each of many widths has every word in history', async () => {
  const words = numbered('w', 90).map((word) => word.replace(' ', ''));
  const rows = new Rows(EARLIER, [words.join(' ')], { scrollbackDelay: 0 });
  for (const columns of [19, 17, 15, 18, 24, 30]) {
    rows.screen.resize(columns, 8);
    await rows.app.waitUntilRenderFlush();
    // The terminal breaks rows of the scrollback anywhere.
    const seen = rows.history.slice(EARLIER.length).join('').match(/w\d+/g) ?? [];
    expect([...new Set(seen)]).toEqual(words);
    // Only a row that is partly in the scrollback is drawn again.
    expect(seen.length).toBeLessThan(words.length + 12);
  }
});

test.each([-1, Number.NaN, '5'])('a scrollbackDelay of %j is refused', (scrollbackDelay) => {
  expect(() => new Rows([], [], { scrollbackDelay })).toThrow(/scrollbackDelay must be a number/);
});

test('text that wraps anew as the window narrows and widens leaves no ghost', async () => {
  const rows = new Rows(EARLIER, ['one two three four', 'button']);
  rows.screen.resize(10, 8);
  await rows.app.waitUntilRenderFlush();
  expect(rows.history).toEqual([...EARLIER, 'one two', 'three four', 'button']);
  expect(await rows.click('button')).toBe('button');
  rows.screen.resize(30, 8);
  await rows.app.waitUntilRenderFlush();
  expect(rows.history).toEqual([...EARLIER, 'one two three four', 'button']);
  expect(await rows.click('button')).toBe('button');
});

test.each([false, true])(
  'a resize is one frame, never the old one first (full screen: %s)',
  async (isFull) => {
    const rows = new Rows(EARLIER, ['one two three four'], { alternateScreen: isFull });
    await rows.click('one');
    rows.screen.output = '';
    rows.screen.resize(10, 8);
    await rows.app.waitUntilRenderFlush();
    expect(rows.screen.output.match(/\x1b\[\?2026h/g)).toHaveLength(1);
  },
);

test('a terminal that never says where the cursor is gets no wrong click', async () => {
  const rows = new Rows(['old'], ['first', 'second'], { replies: false });
  await rows.screen.waitForMouse();
  rows.screen.click('first');
  rows.screen.send('\x03');
  await rows.app.waitUntilExit();
  expect(rows.clicked).toEqual([]);
});

describe('full screen', () => {
  test('leaves history as it was, followed by what was logged or written', async () => {
    const rows = new Rows(EARLIER, numbered('row', 30), { alternateScreen: true });
    console.log('logged');
    rows.screen.stdout.write('written\n');
    await rows.screen.waitFor(numbered('row', 30).slice(-8).join('\n'));
    expect(await rows.click('row 25')).toBe('row 25');
    rows.app.unmount();
    expect(rows.history).toEqual([...EARLIER, 'logged', 'written']);
  });
});

test('whatever is shown, logged, written or resized, history is exact and clicks land', async () => {
  const step = fc.record({
    action: fc.constantFrom('show', 'static', 'log', 'error', 'write', 'width', 'taller', 'click'),
    size: fc.integer({ min: 1, max: 8 }),
  });
  const property = fc.asyncProperty(fc.nat(12), fc.array(step, { maxLength: 12 }), async (count, steps) => {
    const lasting = numbered('old', count);
    let [frame, done] = [['row 0'], [] as string[]];
    const rows = new Rows(lasting, frame);
    const { screen } = rows;
    for (const [index, { action, size }] of steps.entries()) {
      const lines = numbered(`${action}${index}`, size);
      if (action === 'show') frame = numbered('row', size + (index % 3)).slice(-size);
      else if (action === 'click') expect(await rows.click('row')).toBe(frame[0]);
      else if (action === 'width') screen.resize(10 + size * 2, screen.stdout.rows);
      else if (action === 'taller') screen.resize(screen.stdout.columns, screen.stdout.rows + size);
      else {
        lasting.push(...lines);
        if (action === 'static') done = [...done, ...lines];
        else if (action === 'write') screen.stdout.write(`${lines.join('\n')}\n`);
        else console[action](lines.join('\n'));
      }
      await rows.show(frame, done);
      expect(rows.history).toEqual([...lasting, ...frame]);
    }
    expect(await rows.click('row')).toBe(frame[0]);
    rows.app.unmount();
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.FUZZ_RUNS) || 60 });
});
