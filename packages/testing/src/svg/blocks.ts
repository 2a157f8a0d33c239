import { CELL_HEIGHT, CELL_WIDTH } from './grid.ts';
import type { Strokes } from './strokes.ts';
import { type CellColors, mix } from './theme.ts';

/** A rectangle in eighths of a cell. */
type Part = [x: number, y: number, width: number, height: number];

/** The glyphs in order of their quadrants as bits: top left, top right, bottom left, bottom right. */
const QUADRANTS = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';
const FROM_BOTTOM = ' ▁▂▃▄▅▆▇█';
const FROM_LEFT = ' ▏▎▍▌▋▊▉';
const SHADES = ' ░▒▓';

/** The column and row of each braille dot, in the order of their bits. */
const DOTS = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 0],
  [1, 1],
  [1, 2],
  [0, 3],
  [1, 3],
] as const;
const DOT_SIZE = 3.4;

function partsOf(glyph: string): Part[] {
  const height = FROM_BOTTOM.indexOf(glyph);
  if (height > 0) return [[0, 8 - height, 8, height]];
  if (FROM_LEFT.includes(glyph)) return [[0, 0, FROM_LEFT.indexOf(glyph), 8]];
  if (SHADES.includes(glyph)) return [[0, 0, 8, 8]];
  if (glyph === '▔') return [[0, 0, 8, 1]];
  if (glyph === '▕') return [[7, 0, 1, 8]];
  return [0, 1, 2, 3]
    .filter((bit) => QUADRANTS.indexOf(glyph) & (1 << bit))
    .map((bit) => [(bit & 1) * 4, (bit >> 1) * 4, 4, 4]);
}

/** Draws a glyph from U+2580 to U+259F in the cell whose top left is at `x`, `y`. */
export function drawBlock(blocks: Strokes, glyph: string, x: number, y: number, colors: CellColors): void {
  const shade = SHADES.indexOf(glyph);
  const color = shade > 0 ? mix(colors.ink, colors.paper, shade / 4) : colors.ink;
  const [unitX, unitY] = [CELL_WIDTH / 8, CELL_HEIGHT / 8];
  for (const [left, top, width, height] of partsOf(glyph)) {
    blocks.rectangle(color, x + left * unitX, y + top * unitY, width * unitX, height * unitY);
  }
}

/** Draws a glyph from U+2800 to U+28FF as lines of no length, which round caps turn into dots. */
export function drawBraille(dots: Strokes, glyph: string, x: number, y: number, color: number): void {
  for (const [bit, [column, row]] of DOTS.entries()) {
    if ((glyph.charCodeAt(0) & (1 << bit)) === 0) continue;
    const center = `${x + ((column + 0.5) * CELL_WIDTH) / 2} ${y + ((row + 0.5) * CELL_HEIGHT) / 4}`;
    dots.of(color, DOT_SIZE).curve(`M${center}h0`);
  }
}
