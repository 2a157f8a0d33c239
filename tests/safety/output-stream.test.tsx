import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Display } from '../support/display.ts';
import { numbered } from '../support/terminal-rig.ts';
import { Rows } from './rows.tsx';

const FRAME = ['title', 'button'];

/** Writes each piece to the stream, with a frame drawn after it. */
async function writeSlowly(rows: Rows, pieces: (string | Uint8Array)[]): Promise<void> {
  for (const piece of pieces) {
    rows.screen.stdout.write(piece);
    await rows.show(FRAME);
  }
}

describe.each([1, 10])('under %i earlier lines, output in pieces', (count) => {
  test.each([
    [['copying', '.', '.', '.', ' done\n'], ['copying... done']],
    [
      ['one\r', '\ntwo', '\n'],
      ['one', 'two'],
    ],
    [['10%', '\r50%', '\r\x1b[K', 'all done\n'], ['all done']],
    [['-', '\b\\', '\b|', '\bok\n'], ['ok']],
    [['a\t', 'b', '\n'], ['a       b']],
    [['漢字', '漢', '!\n'], ['漢字漢!']],
    [
      ['x'.repeat(20), '\n', 'y'.repeat(20), 'z\n'],
      ['x'.repeat(20), 'y'.repeat(20), 'z'],
    ],
    [
      ['x'.repeat(25), 'y\n'],
      ['x'.repeat(20), 'xxxxxy'],
    ],
    [['\ud83d', '\ude00\n'], ['😀']],
    [['working', '\r\x1b[2K'], []],
  ])('%j is %j', async (pieces, lines) => {
    const rows = new Rows(numbered('old', count), FRAME);
    await writeSlowly(rows, pieces);
    expect(rows.history).toEqual([...numbered('old', count), ...lines, ...FRAME]);
    expect(await rows.click('button')).toBe('button');
  });
});

test('cut at any bytes, output looks as it does with no app, and the frame takes none of its style', async () => {
  const part = fc.constantFrom(
    ...['a', 'word ', 'é', '漢', '😀', '\n', '\r\n', '\x1b[31m', '\x1b[1;44m', '\x1b[0m', '\x1b[39m', '\x07'],
    ...['\x1b]8;;https://example.com\x1b\\', '\x1b]8;;\x07', '\x1b]2;a title\x07'],
  );
  const cuts = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.array(part, { maxLength: 14, size: 'max' }),
    cuts,
    async (parts, sizes) => {
      const bytes = Buffer.from(`${parts.join('')}.\n`);
      const pieces: Buffer[] = [];
      for (let start = 0; start < bytes.length; start += pieces.at(-1)?.length ?? 0)
        pieces.push(bytes.subarray(start, start + (sizes[pieces.length % sizes.length] ?? 1)));
      const rows = new Rows([], FRAME);
      rows.screen.resize(20, 24);
      await writeSlowly(rows, pieces);

      const alone = new Display({ columns: 20 });
      alone.xterm.options.convertEol = true;
      alone.write(bytes);
      alone.write(`\x1b[m\x1b]8;;\x07${FRAME.join('\n')}`);
      const letters = (screen: Display) =>
        screen
          .lines()
          .flatMap((line, y) => [...line].map((_, x) => screen.cellAt(x, y)))
          .filter(({ text }) => text.trim());
      expect([rows.screen.text(), rows.screen.title]).toEqual([alone.text(), alone.title]);
      expect(letters(rows.screen)).toEqual(letters(alone));
      rows.app.unmount();
    },
  );
  await fc.assert(property, { seed: 15, numRuns: Number(process.env.FUZZ_RUNS) || 60 });
});

test('the console goes on with a line that a write began, and static items do not', async () => {
  const rows = new Rows([], FRAME);
  await writeSlowly(rows, ['result: ']);
  console.log('ok');
  await writeSlowly(rows, ['begun']);
  await rows.show(FRAME, ['item']);
  await rows.screen.waitFor('item');
  expect(rows.history).toEqual(['result: ok', 'begun', 'item', ...FRAME]);
});

test('a line that a tall frame has pushed out of reach goes on in a new row', async () => {
  const rows = new Rows([], FRAME);
  await writeSlowly(rows, ['begun']);
  await rows.show(numbered('row', 8));
  await writeSlowly(rows, ['ended\n']);
  expect(rows.history).toEqual(['begun', 'ended', ...FRAME]);
});

test('a write that is held back still calls back, and is written when the app ends', async () => {
  const rows = new Rows([], FRAME);
  await new Promise((resolve) => rows.screen.stdout.write('\x1b]2;a ti', resolve));
  rows.app.unmount();
  rows.screen.stdout.write('tle\x07');
  expect(rows.screen.title).toBe('a title');
});
