import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DecoderRig, send } from '../../../tests/support/decoder-rig.ts';
import { ESCAPE_TIMEOUT_MS, type InputEvent, splitKeys, toInkInput } from './index.ts';

const SETTINGS = { seed: 20_260, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };
const TIMEOUT_MS = 60_000 + SETTINGS.numRuns;

const FRAGMENTS = [
  ...['\x1b', '\x1b[', '\x1b[<', '\x1b[M', '\x1bO', '\x1b]', '\x1bP', '\x1b_G', '\x1b\\', '\x1b[[', '\x1b[?'],
  ...['\x1b[200~', '\x1b[201~', '\x1b[<35;4;2M', '\x1b[97;5u', '\x1b[1;2R', '\x1b[27;2;13~', '\x1b[I', 'NaN'],
  ...'0129;:-~$^@uMmRAZ[< a\r\n\t\0\x03\x07\x7f\bé€😀\ufeff',
];
const fragment = fc.constantFrom(...FRAGMENTS);
const anyText = fc.array(fragment, { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));
const anyBytes = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: fragment.map((text) => Buffer.from(text)) },
      fc.uint8Array({ maxLength: 3 }),
    ),
    { maxLength: 30, size: 'max' },
  )
  .map((parts) => Buffer.concat(parts));
const sizes = fc.array(fc.integer({ min: 1, max: 8 }), { minLength: 1 });

function cut(input: Uint8Array | string, lengths: number[]): (Uint8Array | string)[] {
  const chunks: (Uint8Array | string)[] = [];
  for (let start = 0; start < input.length; ) {
    const end = start + (lengths[chunks.length % lengths.length] as number);
    chunks.push(input.slice(start, end));
    start = end;
  }
  return chunks;
}

/** Where a run of text ends depends on the reads, so neighbouring text is compared as one string. */
function joinText(events: InputEvent[]): (InputEvent | string)[] {
  const joined: (InputEvent | string)[] = [];
  for (const event of events) {
    if (event.kind !== 'key' || event.sequence.startsWith('\x1b')) joined.push(event);
    else if (typeof joined.at(-1) === 'string') joined.push(`${joined.pop()}${event.sequence}`);
    else joined.push(event.sequence);
  }
  return joined;
}

test(
  'any input cut into any chunks decodes to the same events',
  () => {
    const property = fc.property(
      fc.oneof(anyBytes, anyText),
      sizes,
      fc.boolean(),
      (input, lengths, isTracking) => {
        const decode = (chunks: (Uint8Array | string)[]): unknown => {
          const rig = new DecoderRig();
          Object.assign(rig.decoder, { isTracking, awaitedCursorReports: 1 });
          for (const chunk of chunks) rig.send(chunk).wait(ESCAPE_TIMEOUT_MS - 1);
          return joinText(rig.wait().events);
        };
        expect(decode(cut(input, lengths))).toEqual(decode([input]));
      },
    );
    fc.assert(property, SETTINGS);
  },
  TIMEOUT_MS,
);

test(
  'bytes without ESC are the text that a UTF-8 decoder makes of them',
  () => {
    const property = fc.property(anyBytes, sizes, (input, lengths) => {
      const bytes = input.filter((byte) => byte !== 0x1b);
      const text = joinText(send(...cut(bytes, lengths)).wait().events).join('');
      expect(text).toBe(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
    });
    fc.assert(property, SETTINGS);
  },
  TIMEOUT_MS,
);

test(
  'after any input with any gaps, a silence brings the keyboard back',
  () => {
    const reads = fc.array(
      fc.tuple(fc.oneof(anyBytes, anyText, fragment), fc.constantFrom(0, 10, 100, 2000)),
    );
    const property = fc.property(reads, fc.boolean(), (chunks, isTracking) => {
      const rig = new DecoderRig();
      rig.decoder.isTracking = isTracking;
      for (const [chunk, gap] of chunks) rig.send(chunk).wait(gap);
      expect(rig.wait().hasTimer).toBe(false);
      expect(rig.send('q').seen.at(-1)).toBe('q');
      const keys = rig.events.flatMap((event) => (event.kind === 'key' ? splitKeys(event) : []));
      expect(keys.every((key) => key.name !== '' && typeof toInkInput(key).input === 'string')).toBe(true);
    });
    fc.assert(property, SETTINGS);
  },
  TIMEOUT_MS,
);
