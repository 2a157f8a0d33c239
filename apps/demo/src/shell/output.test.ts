import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Output } from './output.ts';

function outputOf(...chunks: (string | Uint8Array)[]): Output {
  const output = new Output();
  for (const chunk of chunks) output.write(Buffer.from(chunk));
  return output;
}

test.each([
  ['one\r\ntwo\r\n', ['one', 'two']],
  ['one\n\nno newline', ['one', '', 'no newline']],
  ['10%\r50%\r100%\ndone\n', ['100%', 'done']],
  ['10%\r50%\r', ['50%']],
  ['first\x1b[1Gsecond\n', ['second']],
  ['wait |\b/\b-\n', ['wait -']],
])('%j reads as %j', (text, lines) => {
  expect(outputOf(text).tail().lines).toEqual(lines);
});

test('where the chunks are cut makes no difference', () => {
  const piece = fc.constantFrom('a', 'é', '日', '🐾', '\r', '\n', '\b', '\x1b[31m', '\x1b[1G');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const bytes = Buffer.from(pieces.join('').replace(/(?<![aé日🐾])\x08/gu, ''));
      expect(outputOf(...[...bytes].map((byte) => Uint8Array.of(byte))).tail()).toEqual(
        outputOf(bytes).tail(),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('only the end of a long output is kept', () => {
  const { lines, skipped } = outputOf('y\n'.repeat(50_000), 'y\n'.repeat(49_999), 'last\n').tail();
  expect([lines.length, lines.at(-1), skipped]).toEqual([2000, 'last', 98_000]);
});

test('an endless line is cut, and fewer long lines are kept', () => {
  expect(outputOf('x'.repeat(50_000), 'x'.repeat(50_000)).tail().lines).toEqual([`${'x'.repeat(2000)}…`]);
  expect(outputOf(`${'x'.repeat(1000)}\n`.repeat(500)).tail().skipped).toBe(300);
});

test('binary output is counted instead of shown', () => {
  expect(outputOf('text\n', '\x7fELF\0\0', 'more').tail()).toEqual({
    lines: ['text'],
    skipped: 0,
    binaryBytes: 10,
  });
});
