import { type Hue, MID_TONES } from '../colors.ts';
import type { Paint } from '../palette.tsx';

export const COLUMNS = 16;
export const ROWS = 10;

/** A place in the grid. */
export interface Square {
  readonly x: number;
  readonly y: number;
}

/** The colour of each square, row by row. */
export type Picture = readonly (readonly (string | undefined)[])[];

const paint = (name: Hue): Paint => ({ name, color: MID_TONES[name] });

/** The grid's palette. */
export const PAINTS = [
  paint('pink'),
  paint('red'),
  paint('amber'),
  paint('green'),
  paint('teal'),
  paint('blue'),
  paint('violet'),
] as const;

/** The picture that the grid opens with. A letter is the initial of a paint. */
export const PAW: Picture = [
  '....aa....tt....',
  '....aaa..ttt....',
  '.....aa..tt.....',
  '.rr..........bb.',
  '.rrr...pp...bbb.',
  '..rr..pppp..bb..',
  '.....pppppp.....',
  '....pppppppp....',
  '....ppp..ppp....',
  '................',
].map((row) => [...row].map((initial) => PAINTS.find(({ name }) => name.startsWith(initial))?.color));

export const BLANK: Picture = PAW.map((row) => row.map(() => undefined));

/**
 * A picture with a straight line on it, or erased from it. A terminal reports only some of the cells
 * that a fast drag crosses, so a drag paints lines rather than points.
 */
export function withLine(picture: Picture, from: Square, to: Square, color: string | undefined): Picture {
  const next = picture.map((row) => [...row]);
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y), 1);
  for (let step = 0; step <= steps; step++) {
    const x = Math.round(from.x + ((to.x - from.x) * step) / steps);
    const row = next[Math.round(from.y + ((to.y - from.y) * step) / steps)];
    if (row && x >= 0 && x < COLUMNS) row[x] = color;
  }
  return next;
}
