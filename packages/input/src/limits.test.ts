import { expect, test } from 'vitest';
import { DecoderRig, keyFrom, send } from '../../../tests/support/decoder-rig.ts';
import { MAX_PASTE_BYTES, MAX_SEQUENCE_BYTES, splitKeys } from './index.ts';

const PASTE_REFUSED = 'A paste was dropped because it is larger than the limit of 64 MiB.';
const SEQUENCE_REFUSED = 'An escape sequence was dropped because it is longer than the limit of 1 MiB.';

// At these sizes, work that grew with the square of the input would never finish.
test.each([13, 4096, 20_000_000])('a 10 MB paste arrives whole in reads of %i bytes', (size) => {
  const text = 'añb\x1b[20\r😀x'.repeat(800_000);
  const bytes = Buffer.from(`\x1b[200~${text}\x1b[201~`);
  const rig = new DecoderRig();
  for (let start = 0; start < bytes.length; start += size) rig.send(bytes.subarray(start, start + size));
  expect(rig.events.map((event) => event.kind === 'paste' && event.text === text)).toEqual([true]);
});

test('a long run of text splits into its graphemes', () => {
  expect(splitKeys(keyFrom('aé😀'.repeat(100_000)))).toHaveLength(300_000);
});

test('the largest paste is delivered', () => {
  const { events } = send('\x1b[200~', Buffer.alloc(MAX_PASTE_BYTES, 'a'), '\x1b[20', '1~');
  expect(events.map((event) => event.kind === 'paste' && event.text.length)).toEqual([MAX_PASTE_BYTES]);
});

test('a larger paste is refused at once, and its remainder is not typed', () => {
  const rig = send('\x1b[200~', Buffer.alloc(MAX_PASTE_BYTES + 1, 'a'));
  expect(rig.seen).toEqual([PASTE_REFUSED]);
  expect(rig.send('more\r\x1b[201~q').seen).toEqual([PASTE_REFUSED, 'q']);
});

test.each([
  ['\x1b[', 'u'],
  ['\x1b[<', 'M'],
  ['\x1b]52;', '\x07'],
  ['\x1bP', '\x1b\\'],
])('an endless %j is refused at once, and skipped to its end or a silence', (start, end) => {
  const overflow = (): DecoderRig => send(start, '1'.repeat(MAX_SEQUENCE_BYTES + 1));
  expect(overflow().seen).toEqual([SEQUENCE_REFUSED]);
  expect(overflow().send(`111${end}q`).seen).toEqual([SEQUENCE_REFUSED, 'q']);
  expect(overflow().wait().send('q').seen).toEqual([SEQUENCE_REFUSED, 'q']);
});

test.each(['1', '1;', '1:', ';'])('a sequence of %j just under the limit is read', (filler) => {
  const body = filler.repeat(MAX_SEQUENCE_BYTES / 2 - 10);
  for (const [start, end] of [
    ['', '~'],
    ['', 'x'],
    ['?', 'x'],
    ['<0;', 'M'],
    ['97;1;', 'u'],
  ]) {
    expect(send(`\x1b[${start}${body}${end}q`).seen.slice(1)).toEqual(['q']);
  }
});

test('a refused paste takes no more memory however long it goes on', () => {
  const megabyte = Buffer.alloc(2 ** 20, 'a');
  const rig = send('\x1b[200~', Buffer.alloc(MAX_PASTE_BYTES + 1));
  const before = process.memoryUsage().arrayBuffers;
  for (let count = 0; count < 200; count++) rig.send(megabyte);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(megabyte.length);
});
