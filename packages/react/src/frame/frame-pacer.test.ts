import { expect, test } from 'vitest';
import { ManualClock } from '../../../testing/src/manual-clock.ts';
import { FramePacer } from './frame-pacer.ts';

class Clock extends ManualClock {
  advance(ms: number): void {
    const until = this.now() + ms;
    while (this.step(until));
  }
}

/** A pacer at 30 frames a second that has drawn some deferred frames, and the start of the last. */
function afterFrames(costs: number[], maxFps = 30) {
  const clock = new Clock();
  const pacer = new FramePacer(clock, maxFps);
  let start = 0;
  for (const cost of costs) {
    clock.advance(1000);
    start = clock.now();
    pacer.admit('now', () => {});
    clock.advance(cost);
    pacer.noteDeferredCost();
  }
  const drawn: number[] = [];
  return { clock, pacer, drawn, draw: () => void drawn.push(clock.now() - start) };
}

const many = (cost: number): number[] => Array(100).fill(cost);

test.each([
  ['cheap ones come at maxFps', many(1), 34],
  ['costly ones take a twentieth of the time', many(4), 80],
  ['the costliest still come ten times a second', many(50), 100],
  ['one slow frame holds up nothing', [...many(0), 30], 34],
])('of deferred frames, %s', (_name, costs, interval) => {
  const { clock, pacer, drawn, draw } = afterFrames(costs);
  expect(pacer.isTooSoon).toBe(true);
  pacer.whenDue(draw);
  clock.advance(1000);
  expect(drawn).toEqual([interval]);
});

test('an animation and a key do not wait for costly deferred frames', () => {
  const { clock, pacer, drawn, draw } = afterFrames(many(10));
  pacer.whenDue(draw);
  expect(pacer.admit('paced', draw)).toBe(false);
  clock.advance(1000);
  expect(drawn).toEqual([34]);
  expect(afterFrames(many(10)).pacer.admit('input', draw)).toBe(true);
});

test('keys do not put a deferred frame off', () => {
  const { clock, pacer, drawn, draw } = afterFrames(many(4));
  clock.advance(66);
  pacer.admit('input', draw);
  pacer.whenDue(draw);
  clock.advance(1000);
  expect(drawn).toEqual([80]);
});

test('with no limit on frames, nothing is put off', () => {
  expect(afterFrames(many(10), Infinity).pacer.isTooSoon).toBe(false);
});
