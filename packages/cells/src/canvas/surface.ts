import type { CellBuffer } from '../buffer.ts';
import type { Color } from '../color.ts';
import { contains, intersect, type Rect } from '../rect.ts';
import type { AmbiguousWidth } from '../text/index.ts';
import type { DefaultColors } from './blend.ts';
import { CellPainter } from './cell-painter.ts';
import type { CanvasContext, CanvasResolution } from './context.ts';
import { Drawing } from './drawing.ts';
import { Picture } from './picture.ts';

const MAX_CELLS = 1_000_000;

const CELL_SIZES = new Map<CanvasResolution, [width: number, height: number]>([
  ['cell', [1, 1]],
  ['half-block', [1, 2]],
  ['braille', [2, 4]],
]);

const wholeCells = (size: number): number => (size > 0 ? Math.floor(size) : 0);

/** A canvas: it keeps what its context draws, and paints that into buffers. */
export class Surface {
  readonly context: CanvasContext;
  readonly #picture: Picture;
  readonly #area: Rect;
  readonly #hasWideBlocks: boolean;

  constructor(
    columns: number,
    rows: number,
    resolution: CanvasResolution,
    ambiguousWidth: AmbiguousWidth,
    defaults: DefaultColors = {},
  ) {
    const cellSize = CELL_SIZES.get(resolution);
    if (!cellSize) {
      throw new TypeError(`A canvas's resolution is 'cell', 'half-block' or 'braille', not '${resolution}'.`);
    }
    const [width, height] = [wholeCells(columns), wholeCells(rows)];
    if (Math.max(1, width) * Math.max(1, height) > MAX_CELLS) {
      throw new RangeError(`A canvas of ${columns}×${rows} cells is over the limit of ${MAX_CELLS} cells.`);
    }
    this.#area = { x: 0, y: 0, width, height };
    this.#picture = new Picture(width, height, ...cellSize, defaults);
    this.#hasWideBlocks = ambiguousWidth === 2;
    this.context = new Drawing(this.#picture, ambiguousWidth);
  }

  /** Whether what has been drawn depends on the terminal's own colours. */
  get isTranslucent(): boolean {
    return this.#picture.isTranslucent;
  }

  /** Paints the cells that were drawn on, with the top left at `x`, `y`. `clip` must lie inside the buffer. */
  paint(buffer: CellBuffer, x: number, y: number, clip: Rect, background: Color, showsColors = true): void {
    const { letters, columns } = this.#picture;
    const painter = new CellPainter(this.#picture, buffer, background, this.#hasWideBlocks, showsColors);
    const visible = intersect(this.#area, { ...clip, x: clip.x - x, y: clip.y - y });
    const right = visible.x + visible.width;
    for (let row = visible.y; row < visible.y + visible.height; row++) {
      for (let column = visible.x; column < right; column++) {
        const letter = letters.get(row * columns + column);
        if (letter) {
          const isWhole = letter.column === column && column + letter.width <= right;
          painter.letter(letter, row, x + column, y + row, isWhole);
          if (isWhole) column += letter.width - 1;
        } else painter.pixels(column, row, x + column, y + row);
      }
    }
  }

  /** The id of the topmost shape that has one and touches a cell. */
  regionAt(column: number, row: number): string | undefined {
    if (!contains(this.#area, column, row)) return undefined;
    return this.#picture.regionAt(Math.floor(column), Math.floor(row));
  }
}
