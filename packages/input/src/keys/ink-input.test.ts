import { PassThrough } from 'node:stream';
import * as ink from 'ink';
import { createElement } from 'react';
import { afterAll, beforeAll, expect, expectTypeOf, test, vi } from 'vitest';
import { send } from '../../../../tests/support/decoder-rig.ts';
import {
  type InkInput,
  type Key,
  type KittyKeyboardOptions,
  kittyFlags,
  kittyModifiers,
  pasteToInkInput,
  toInkInput,
} from '../index.ts';

const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: vi.fn(), ref() {}, unref() {} });
const received: InkInput[] = [];
let app: ink.Instance;

function Listener(): null {
  ink.useInput((input, key) => received.push({ input, key }));
  return null;
}

beforeAll(async () => {
  app = ink.render(createElement(Listener), {
    stdin: stdin as unknown as NodeJS.ReadStream,
    stdout: new PassThrough().resume() as unknown as NodeJS.WriteStream,
    exitOnCtrlC: false,
    patchConsole: false,
  });
  await vi.waitFor(() => expect(stdin.setRawMode).toHaveBeenCalledWith(true), 30_000);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});

afterAll(() => {
  vi.useRealTimers();
  app.unmount();
});

async function inInk(bytes: string): Promise<InkInput[]> {
  stdin.write(bytes);
  await new Promise(setImmediate);
  vi.advanceTimersByTime(1000);
  return received.splice(0);
}

function inOurs(bytes: string): InkInput[] {
  return send(bytes)
    .wait()
    .events.flatMap((event) => {
      if (event.kind === 'paste') return [pasteToInkInput(event.text)];
      return event.kind === 'key' ? [toInkInput(event)] : [];
    });
}

/** Such as `"a" ctrl press`. */
function summary(calls: InkInput[]): string {
  const flags = (key: Key): string[] =>
    Object.entries(key).flatMap(([name, value]) => (value ? [value === true ? name : value] : []));
  return calls.map(({ input, key }) => [JSON.stringify(input), ...flags(key)].join(' ')).join(', ');
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Every way to take one piece from each list. */
const combine = (...lists: Iterable<string | number>[]): string[] =>
  lists.reduce<string[]>(
    (starts, list) => starts.flatMap((start) => [...list].map((end) => start + end)),
    [''],
  );

const paste = (text: string): string => `\x1b[200~${text}\x1b[201~`;

const CSI = ['\x1b['];
const CHARACTERS = [...String.fromCharCode(...range(0, 127)), ...'éÉİßЖ中😀\x9b\xa0'];
const XTERM_MODIFIERS = ['', ...combine(';', range(2, 8))];
const KITTY_MODIFIERS = combine(';', [...range(1, 9), 17, 33, 65, 129, 197], ['', ':1', ':2', ':3']);
const NUMBERS = [2, 3, 5, 6, 7, 8, ...range(11, 15), ...range(17, 21), 23, 24];

const SAME_AS_INK: Record<string, string[]> = {
  characters: CHARACTERS,
  'characters inside a run': combine(
    'x',
    CHARACTERS.filter((each) => each !== '\x1b'),
    'y',
  ),
  'characters with Alt': combine(
    '\x1b',
    CHARACTERS.filter((each) => each !== '[' && each !== '\x9b'),
  ),
  'several keys in one read': [
    ...['hello\r', '\r\n', 'AB', 'e\u0301', '\x7f\x7f', 'a\x1b', '\x1bab', '\x1b\x1ba', '\x1b\x1b\x1b'],
    ...[
      '\x1b[A\x1b[B',
      'a\x1b[Ab',
      '\x1bO\r',
      '\x1b]a',
      '\x1bPa',
      '\x1b[I',
      '\x1b[O',
      '\x1b[99~',
      '\x1b[?0u',
    ],
  ],
  'xterm keys': [
    ...combine(['\x1b[', '\x1bO'], 'ABCDEFHPQRS'),
    ...combine(['\x1b\x1b[', '\x1b\x1bO'], 'ABCDFH'),
    ...combine(['\x1b[1;', '\x1bO', '\x1bO1;'], range(2, 8), 'ABCDEFHPQRS'),
    ...combine(CSI, [1, 4, ...NUMBERS], XTERM_MODIFIERS, '~'),
    ...['\x1b[Z', '\x1b[1;2Z', '\x1b\x1b[Z', '\x1bOM', '\x1b\x1b[3~', '\x1b\x1b[1;5A', '\x1b[5A'],
  ],
  'rxvt and Linux console keys': [
    ...combine(['\x1b[', '\x1bO'], 'abcde'),
    ...combine(CSI, [2, 3, 5, 6, 7, 8], '$^'),
    ...combine(['\x1b[['], [...'ABCDE', '5~', '6~']),
  ],
  'kitty keys': [
    ...combine(['\x1b[1'], KITTY_MODIFIERS, 'ABCDEFHPQS'),
    ...combine(CSI, [...NUMBERS, 57427], KITTY_MODIFIERS, '~'),
    ...combine(CSI, [0, 1, 8, 9, 13, 27, 32, 47, 65, 97, 127, 233, 128512], ['', ...KITTY_MODIFIERS], 'u'),
    ...combine(CSI, [...range(0, 160), ...range(57344, 57460)], ['', ';5'], 'u'),
    ...combine(
      CSI,
      ['97:65', '97:65:113', '1089::99', '0'],
      [';2', ';;97', ';2;65', ';1:3;97', ';1;97:98'],
      'u',
    ),
    ...['\x1b[57399;129;48u', '\x1b[9;1;9u', '\x1b[13;1;13u', '\x1b[113;3;64u', '\x1b[97;3;97u'],
  ],
  pastes: ['', 'a', 'A', 'hello', 'a\rb', 'one\r\ntwo\n', '\n', 'a\x7fb', 'a\x1b[Ab', '😀'].map(paste),
};

test.each(Object.entries(SAME_AS_INK))('%s reach useInput as in Ink', async (_, table) => {
  for (const bytes of table) expect(inOurs(bytes), JSON.stringify(bytes)).toStrictEqual(await inInk(bytes));
});

test.each([
  ['modifyOtherKeys is read', '\x1b[27;2;13~', '', '"\\r" return shift'],
  ['Ctrl+C is that on a Russian layout', '\x1b[1089::99;5u', '"с" ctrl press', '"c" ctrl press'],
  ["kitty's keypad types", '\x1b[57400;129u', '"" numLock press', '"1" numLock press'],
  ['F13 to F24 are keys', '\x1b[25~', '', '""'],
  ['the application keypad types', '\x1bOq', '', '"1"'],
  ["all of rxvt's modifiers are read", '\x1b[3@', '', '"" ctrl shift delete'],
  ['Alt+[ has its modifier', '\x1b[', '"["', '"[" meta'],
  ['so has Alt with a C1 control', '\x1b\x9b', '"\x9b"', '"\x9b" meta'],
  ['Escape before a sequence is kept', '\x1b\x1b[97u', '', '"" escape, "a" press'],
  ['an unfinished sequence is not typed', '\x1b[1', '"[1"', ''],
  ['a string reply is not typed', '\x1b]11;x\x07', '"]" meta, "11;x\\u0007"', ''],
  ['a legacy mouse report is not typed', '\x1b[M !!', '" !!"', ''],
  ['a key that is no character is dropped', '\x1b[55296u', '""', ''],
  ['a pasted return is not Enter', paste('\r'), '"\\r" return', '"\\r"'],
  ['a pasted sequence is not a key', paste('\x1b[A'), '"" upArrow', '"\\u001b[A"'],
])('on purpose, %s', async (_, bytes, theirs, ours) => {
  expect({ theirs: summary(await inInk(bytes)), ours: summary(inOurs(bytes)) }).toEqual({ theirs, ours });
});

test("the constants and types are Ink's", () => {
  expect([kittyFlags, kittyModifiers]).toEqual([ink.kittyFlags, ink.kittyModifiers]);
  expectTypeOf<Key>().toEqualTypeOf<ink.Key>();
  expectTypeOf<KittyKeyboardOptions>().toEqualTypeOf<ink.KittyKeyboardOptions>();
});
