import { describe, expect, test, vi } from 'vitest';
import { describeEvent, keyFrom, send } from '../../../../tests/support/decoder-rig.ts';
import { splitKeys } from '../index.ts';

test.each([
  ['\r', 'enter'],
  ['\0', 'ctrl+space'],
  ['\x1f', 'ctrl+_'],
  ['É', 'shift+é'],
  ['\x1bé', 'alt+é'],
  ['\x1b\x01', 'ctrl+alt+a'],
  ['\x1bOA', 'up'],
  ['\x1b[1;5D', 'ctrl+left'],
  ['\x1b\x1b[D', 'alt+left'],
  ['\x1b[Z', 'shift+tab'],
  ['\x1b[2~', 'insert'],
  ['\x1bO2P', 'shift+f1'],
  ['\x1b[[E', 'f5'],
  ['\x1b[a', 'shift+up'],
  ['\x1bOa', 'ctrl+up'],
  ['\x1b[3$', 'shift+delete'],
  ['\x1b[11^', 'ctrl+f1'],
  ['\x1b[7@', 'ctrl+shift+home'],
  ['\x1bOM', 'enter'],
  ['\x1bOq', '1'],
  ['\x1b[27;2;13~', 'shift+enter'],
  ['\x1b[27;6;65~', 'ctrl+shift+a'],
  ['\x1b[13;2u', 'shift+enter'],
  ['\x1b[99;5u', 'ctrl+c'],
  ['\x1b[97;57u', 'super+hyper+meta+a'],
  ['\x1b[97;1:2u', 'a repeat'],
  ['\x1b[1;1:3A', 'up release'],
  ['\x1b[57414u', 'enter'],
  ['\x1b[57441;2u', 'shift+leftshift'],
  ['\x1b[0;;229:223u', 'text åß'],
  ['\x1b[1089::99;5u', 'ctrl+c'],
  ['\x1b[3649::99;5u', 'ctrl+c'],
  ['\x1b[3633::121;5u', 'ctrl+y'],
  ['\x1b[1089::99u', 'с'],
  ['\x1b[106::99;5u', 'ctrl+j'],
  ['\x1b[113;3;64u', '@'],
  ['\x1b[113;7;64u', '@'],
  ['\x1b[97:65;4;197u', 'shift+å'],
  ['\x1b[97:65;4;65u', 'alt+shift+a'],
])('%j is %s', (bytes, key) => {
  expect(send(bytes).seen).toEqual([key]);
});

test('F1 to F24 are read in both protocols', () => {
  const numbers = '11 12 13 14 15 17 18 19 20 21 23 24 25 26 28 29 31 32 33 34 42 43 44 45'.split(' ');
  const names = numbers.map((_, index) => `f${index + 1}`);
  expect(send(...numbers.map((number) => `\x1b[${number}~`)).seen).toEqual(names);
  expect(send(...names.slice(12).map((_, index) => `\x1b[${57376 + index}u`)).seen).toEqual(names.slice(12));
});

test.each([
  ['A', 'A'],
  [' ', ' '],
  ['\r', ''],
  ['\x01', ''],
  ['\x1ba', ''],
  ['\x1b[97;2u', 'A'],
  ['\x1b[97;65u', 'A'],
  ['\x1b[47:63;2u', '?'],
  ['\x1b[97;3;229u', 'å'],
  ['\x1b[97;5u', ''],
  ['\x1b[97;3;97u', ''],
  ['\x1b[113;3;64u', '@'],
  ['\x1b[113;3:3;64u', ''],
  ['\x1b[1089:1057:99;2u', 'С'],
  ['\x1b[64::113u', '@'],
  ['\x1b[27;2;65~', 'A'],
  ['\x1b[27;2;32~', ' '],
  ['\x1b[97;1:3u', ''],
  ['\x1b[57400;129u', '1'],
  ['\x1b[27;2;33~', '!'],
])('%j types %j', (bytes, text) => {
  expect(keyFrom(bytes).text).toBe(text);
});

test('Alt with a key that could begin a string does not swallow what is typed next', () => {
  expect(send('\x1b]a\x1bPb\x1b_c').seen).toEqual(['alt+]', 'a', 'alt+shift+p', 'b', 'alt+_', 'c']);
});

describe('splitKeys', () => {
  const split = (text: string): string[] => splitKeys(keyFrom(text)).map(describeEvent);

  test('names each key of an ASCII run, without a segmenter', () => {
    const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
    expect(split('aA \r\t\x01\r\n')).toEqual(['a', 'shift+a', 'space', 'enter', 'tab', 'ctrl+a', 'enter']);
    expect(segment).not.toHaveBeenCalled();
    segment.mockRestore();
  });

  test('keeps graphemes whole wherever they fall in a long run', () => {
    const graphemes = ['e\u0301', '👩‍👩‍👧', '🇫🇷', '🇩🇪', '👍🏽', 'x'];
    const run = Array.from({ length: 3000 }, (_, index) => graphemes[index % graphemes.length]);
    expect(split(run.join(''))).toEqual(run);
  });

  test('leaves a single key as it is', () => {
    const key = keyFrom('\x1b[A');
    expect(splitKeys(key)).toEqual([key]);
  });
});
