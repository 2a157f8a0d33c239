import { expect, test } from 'vitest';
import { send } from '../../../../tests/support/decoder-rig.ts';
import { encodeMouse, type MouseButton } from '../index.ts';

test.each([
  ['0;1;1M', 'press left 0,0'],
  ['1;500;300M', 'press middle 499,299'],
  ['2;1;1m', 'release right 0,0'],
  ['3;1;1m', 'release none 0,0'],
  ['3;1;1M', 'release none 0,0'],
  ['28;1;1M', 'ctrl+alt+shift+press left 0,0'],
  ['32;2;3M', 'move left 1,2'],
  ['35;2;3m', 'move none 1,2'],
  ['96;2;3M', 'move none 1,2'],
  ['64;1;1M', 'wheel 0,-1 at 0,0'],
  ['65;1;1M', 'wheel 0,1 at 0,0'],
  ['66;1;1M', 'wheel -1,0 at 0,0'],
  ['67;1;1M', 'wheel 1,0 at 0,0'],
  ['128;1;1M', 'press back 0,0'],
  ['129;1;1m', 'release forward 0,0'],
  ['32;0;-4M', 'move left -1,-5'],
  ['32;NaN;NaNM', 'move left NaN,NaN'],
  ['32;NaN;NaNm', 'release left NaN,NaN'],
  ['66;1;1m', 'reply other'],
  ['130;1;1M', 'reply other'],
  ['NaN;1;1M', 'reply other'],
  ['0;1M', 'reply other'],
])('the SGR report %s is: %s', (report, event) => {
  expect(send(`\x1b[<${report}q`).seen).toEqual([event, 'q']);
});

test.each([
  [[0x20, 0x84, 0x25], 'press left 99,4'],
  [[0x20, 0xc3, 0xa9], 'press left 162,136'],
  [[0x23, 0x21, 0xff], 'release none 0,222'],
  [[0x61, 0x7f, 0x21], 'wheel 0,1 at 94,0'],
  [[0x40, 0x00, 0x21], 'move left NaN,0'],
])('the legacy report %j is: %s', (bytes, event) => {
  expect(send(Uint8Array.of(0x1b, 0x5b, 0x4d, ...bytes, 0x71)).seen).toEqual([event, 'q']);
});

test('a legacy report that the stream decoded as UTF-8 loses its column, but types nothing', () => {
  expect(send('\x1b[M \ufffd%q').seen).toEqual(['press left NaN,4', 'q']);
});

test('nine identical wheel reports in one read are nine steps in one batch', () => {
  expect(send('\x1b[<65;1;1M'.repeat(9)).batches.map((batch) => batch.length)).toEqual([9]);
});

test('an encoded report decodes to what was encoded', () => {
  for (const button of ['left', 'middle', 'right', 'back', 'forward'] as const) {
    for (const action of ['press', 'release', 'move'] as const) {
      const report = { action, button, x: 0, y: 300, shift: true, alt: false, ctrl: true };
      expect(send(encodeMouse(report)).events).toMatchObject([report]);
    }
  }
});

test('the wheel is encoded as one report for each step', () => {
  const bytes = encodeMouse({ action: 'wheel', button: 'none', x: 1, y: 2, deltaX: 1, deltaY: -2 });
  expect(bytes).toBe('\x1b[<64;2;3M\x1b[<64;2;3M\x1b[<67;2;3M');
});

test('what no mouse can do is an error', () => {
  const at = { x: 0, y: 0 };
  expect(() => encodeMouse({ ...at, action: 'wheel', button: 'none', deltaY: 0.5 })).toThrow('whole steps');
  expect(() => encodeMouse({ ...at, action: 'press', button: 'top' as MouseButton })).toThrow('button "top"');
});
