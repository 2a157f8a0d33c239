import type { ReplyInput } from '@inkpaw/input';
import { expect, test } from 'vitest';
import { SteppedClock } from '../../../../tests/support/terminal-rig.ts';
import { CURSOR_POSITION, DEVICE_ATTRIBUTES, KEYBOARD_FLAGS, OpenQuestions } from './questions.ts';

const ATTRIBUTES: ReplyInput = { kind: 'reply', to: 'attributes', sequence: '\x1b[?62c' };
const row = (y: number): ReplyInput => ({ kind: 'reply', to: 'cursor', x: 0, y });

function open() {
  const clock = new SteppedClock();
  const questions = new OpenQuestions(clock, 1000);
  const heard: string[] = [];
  return {
    clock,
    questions,
    heard,
    askCursor: (name: string) => questions.add(CURSOR_POSITION, (at) => heard.push(`${name} ${at?.y}`)),
    reply(...replies: ReplyInput[]) {
      for (const reply of replies) questions.take(reply)?.();
    },
  };
}

test('a question that the terminal skips is closed by the next answer', () => {
  const { questions, heard, reply } = open();
  expect(questions.add(KEYBOARD_FLAGS, (flags) => heard.push(`flags ${flags}`))).toBe('\x1b[?u\x1b[c');
  reply(ATTRIBUTES);
  expect([heard, questions.isEmpty]).toEqual([['flags undefined'], true]);
});

test.each([
  ['was only late', [row(1), ATTRIBUTES, row(2)], ['first 1', 'second 2']],
  ['was taken by another reader', [ATTRIBUTES, row(2)], ['first undefined', 'second 2']],
])('a report goes to its own question when the one before %s', (_, replies, expected) => {
  const { clock, questions, heard, askCursor, reply } = open();
  questions.add(DEVICE_ATTRIBUTES);
  reply(ATTRIBUTES);
  expect(askCursor('first')).toBe('\x1b[6n');
  clock.advance(5000);
  expect(askCursor('second')).toBe('\x1b[c\x1b[6n');
  reply(...replies);
  expect(heard).toEqual(expected);
});

test('a terminal that has never answered is waited for once, however much it is asked', () => {
  const { clock, questions, askCursor } = open();
  askCursor('first');
  clock.advance(1000);
  for (let count = 0; count < 255; count++) askCursor('next');
  expect([questions.remainingMs, questions.isFull]).toEqual([0, true]);
});
