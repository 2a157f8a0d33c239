import { expect, test } from 'vitest';
import { keyFrom } from '../../../../tests/support/decoder-rig.ts';
import { encodeKey, matchesBinding, parseBinding } from '../index.ts';

const matches = (binding: string, bytes: string): boolean =>
  matchesBinding(parseBinding(binding), keyFrom(bytes));

test.each([
  ['ctrl+s', '\x13'],
  ['Ctrl+S', '\x13'],
  ['ctrl+s', '\x1b[115;197u'],
  ['ctrl+s', '\x1b[115;5:2u'],
  ['ctrl+j', '\n'],
  ['ctrl+h', '\b'],
  ['G', 'G'],
  ['G', '\x1b[103;2u'],
  ['shift+g', 'G'],
  ['?', '?'],
  ['?', '\x1b[47:63;2u'],
  ['?', '\x1b[47;2;63u'],
  ['+', '+'],
  ['ctrl++', '\x1b[61:43;6u'],
  ['ctrl++', '\x1b[27;6;43~'],
  ['esc', '\x1b'],
  ['return', '\r'],
  [' ', ' '],
  ['meta+x', '\x1bx'],
  ['option+x', '\x1b[120;33u'],
  ['cmd+k', '\x1b[107;9u'],
  ['ctrl+c', '\x1b[1089::99;5u'],
  ['ctrl+с', '\x1b[1089::99;5u'],
  ['ctrl+shift+s', '\x1b[1099:1067:115;6u'],
  ['alt+b', '\x1b[1080::98;3u'],
  ['ctrl+[', '\x1b[252::91;5u'],
  ['ctrl+ü', '\x1b[252::91;5u'],
  ['ctrl+j', '\x1b[106::99;5u'],
  ['alt+?', '\x1b[47:63;4u'],
  ['alt+?', '\x1b[27;4;63~'],
  ['A', '\x1b[27;2;65~'],
  ['@', '\x1b[113;3;64u'],
  ['alt+q', '\x1b[113;3;113u'],
])('%j matches %j', (binding, bytes) => {
  expect(matches(binding, bytes)).toBe(true);
});

test.each([
  ['ctrl+s', 's'],
  ['ctrl+s', '\x1b[115;5:3u'],
  ['ctrl+s', '\x1b[115;6u'],
  ['g', 'G'],
  ['G', 'g'],
  ['/', '\x1b[47:63;2u'],
  ['tab', '\x1b[Z'],
  ['ctrl+i', '\t'],
  ['ctrl+j', '\r'],
  ['q', 'qq'],
  ['ctrl+c', '\x1b[106::99;5u'],
  ['c', '\x1b[1089::99u'],
  ['alt+q', '\x1b[113;3;64u'],
])('%j does not match %j', (binding, bytes) => {
  expect(matches(binding, bytes)).toBe(false);
});

test.each([
  ['', 'it names no key'],
  ['ctrl', 'it names no key'],
  ['ctrl+', 'it names no key'],
  ['crtl+s', '"crtl" is not a modifier'],
  ['ctrl+foo', '"foo" is not a key'],
  ['f99', '"f99" is not a key'],
])('%j is refused: %s', (binding, cause) => {
  expect(() => parseBinding(binding)).toThrow(cause);
});

test.each([
  ['a', 'a'],
  ['G', 'G'],
  ['enter', '\r'],
  ['escape', '\x1b'],
  ['ctrl+a', '\x01'],
  ['alt+b', '\x1bb'],
  ['shift+tab', '\x1b[Z'],
  ['up', '\x1b[A'],
  ['ctrl+left', '\x1b[1;5D'],
  ['f1', '\x1bOP'],
  ['shift+f3', '\x1b[13;2~'],
  ['shift+enter', '\x1b[13;2u'],
  ['ctrl+i', '\x1b[105;5u'],
  ['alt+[', '\x1b[91;3u'],
])('%s is sent as %j', (binding, bytes) => {
  expect(encodeKey(binding)).toBe(bytes);
});

test('every binding matches the bytes that encode it', () => {
  const keys = [
    ...Array.from({ length: 94 }, (_, index) => String.fromCharCode(0x21 + index)),
    ...Array.from({ length: 35 }, (_, index) => `f${index + 1}`),
    ...'up down left right home end pageup pagedown insert delete backspace'.split(' '),
    ...'enter tab escape space clear menu é É ß 😀'.split(' '),
  ];
  const prefixes = ['ctrl+', 'alt+', 'shift+', 'super+'].reduce(
    (sofar, modifier) => sofar.flatMap((prefix) => [prefix, prefix + modifier]),
    [''],
  );
  const bindings = prefixes.flatMap((prefix) => keys.map((key) => prefix + key));
  expect(bindings.filter((binding) => !matches(binding, encodeKey(binding)))).toEqual([]);
});
