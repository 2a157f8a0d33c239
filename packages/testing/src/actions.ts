import { graphemes, type Point } from '@inkpaw/cells';
import { encodeKey, encodeMouse, type MouseButton, type MouseReport } from '@inkpaw/input';
import type { Tracking } from '@inkpaw/react/internal';
import type { Target } from './locate.ts';
import type { Actions, ButtonOptions, Modifiers, WheelOptions } from './types.ts';

interface Hands {
  /** Sends one read, and waits for the frame. */
  send(bytes: string): Promise<void>;
  locate(target: Target): Point;
  tracking(): Tracking;
  /** Told of keys that are meant for a modal that has just opened, which would drop them as typing. */
  readonly typing: { expectAnswer(): void; expectText(): void };
}

/** A real terminal sends only the reports that were asked for, so a missing request fails a test too. */
export function isReported({ action, button }: MouseReport, tracking: Tracking): boolean {
  if (action !== 'move') return tracking !== 'off';
  return tracking === 'motion' || (tracking === 'drags' && button !== 'none');
}

/** The cells that `drag` crosses after its first. */
export function dragPath(start: Point, end: Point): Point[] {
  const length = Math.min(200, Math.max(Math.abs(end.x - start.x), Math.abs(end.y - start.y)));
  return Array.from({ length }, (_, step) => {
    const along = (axis: 'x' | 'y'): number =>
      Math.round(start[axis] + ((end[axis] - start[axis]) * (step + 1)) / length);
    return { x: along('x'), y: along('y') };
  });
}

const WHEEL_OPTION = /^(deltaX|deltaY|shift|alt|ctrl)$/;

/** Anything else would quietly be one step down, whichever way was meant. */
function wheelOptions(steps: number | WheelOptions): WheelOptions {
  const options = typeof steps === 'number' ? { deltaY: steps } : steps;
  const isKnown =
    typeof options === 'object' && Object.keys(options).every((name) => WHEEL_OPTION.test(name));
  if (isKnown && Number.isInteger(options.deltaX ?? 0) && Number.isInteger(options.deltaY ?? 0))
    return options;
  throw new TypeError(
    `The wheel takes whole steps down, or { deltaX, deltaY }, not ${JSON.stringify(steps)}.`,
  );
}

/** Turns what a person does into the bytes that a terminal would send for it. */
export function createActions({ send, locate, tracking, typing }: Hands): Actions {
  let position: Point | undefined;
  let held: MouseButton = 'none';

  const encode = (mouse: MouseReport): string => (isReported(mouse, tracking()) ? encodeMouse(mouse) : '');

  const report = (action: MouseReport['action'], point: Point, rest: Partial<MouseReport>): Promise<void> =>
    send(encode({ button: held, ...rest, action, ...point }));

  const moveTo = async (point: Point, { shift, alt, ctrl }: Modifiers = {}): Promise<void> => {
    if (point.x === position?.x && point.y === position.y) return;
    position = point;
    await report('move', point, { shift, alt, ctrl });
  };

  const down = async (point: Point, options: ButtonOptions = {}): Promise<void> => {
    await moveTo(point, options);
    held = options.button ?? 'left';
    await report('press', point, { ...options, button: held });
  };

  const up = async (point: Point, options: ButtonOptions = {}): Promise<void> => {
    await moveTo(point, options);
    const button = options.button ?? (held === 'none' ? 'left' : held);
    held = 'none';
    await report('release', point, { ...options, button });
  };

  const click = async (point: Point, options?: ButtonOptions): Promise<void> => {
    await down(point, options);
    await up(point, options);
  };

  return {
    async hover(target, modifiers) {
      const point = locate(target);
      position = undefined;
      await moveTo(point, modifiers);
    },
    click: async (target, options) => click(locate(target), options),
    rightClick: async (target, modifiers) => click(locate(target), { ...modifiers, button: 'right' }),
    mouseDown: async (target, options) => down(locate(target), options),
    mouseUp: async (target, options) =>
      up(target === undefined ? (position ?? { x: 0, y: 0 }) : locate(target), options),
    async doubleClick(target, options) {
      const point = locate(target);
      await click(point, options);
      await click(point, options);
    },
    async drag(from, to, options) {
      const start = locate(from);
      const end = locate(to);
      await down(start, options);
      for (const cell of dragPath(start, end)) await moveTo(cell, options);
      await up(end, options);
    },
    async wheel(target, steps = {}) {
      const point = locate(target);
      const { deltaX = 0, deltaY = deltaX ? 0 : 1, ...keys } = wheelOptions(steps);
      await moveTo(point, keys);
      const turn = (x: number, y: number): string =>
        encode({
          ...keys,
          ...point,
          action: 'wheel',
          button: 'none',
          deltaX: Math.sign(x),
          deltaY: Math.sign(y),
        }).repeat(Math.abs(x + y));
      await send(turn(0, deltaY) + turn(deltaX, 0));
    },
    async type(text) {
      typing.expectText();
      for (const character of graphemes(text.replace(/\r?\n/g, '\r'))) await send(character);
    },
    async press(...keys) {
      for (const bytes of keys.map((key) => encodeKey(key))) {
        if (bytes === ' ') typing.expectText();
        else typing.expectAnswer();
        await send(bytes);
      }
    },
    paste: (text) => send(`\x1b[200~${text}\x1b[201~`),
  };
}
