import type { Color } from '../color.ts';
import { blendOverInk, type DefaultColors } from './blend.ts';

/** The paint of one shape. Shapes are numbered from 1 in the order in which they are drawn. */
export interface Brush {
  readonly shape: number;
  readonly color: Color;
  readonly opacity: number;
  readonly isRegion: boolean;
}

/** A grapheme on the canvas. Both cells of a wide one hold the same object. */
export interface Letter {
  readonly grapheme: string;
  readonly column: number;
  readonly width: number;
  readonly flags: number;
  readonly opacity: number;
  color: Color;
  background: Color | undefined;
  /** The last shape that touched it. */
  shape: number;
}

/** What has been drawn: pixels, row by row, and the letters that lie over whole cells of them. */
export class Picture {
  readonly columns: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly width: number;
  readonly height: number;
  readonly defaults: DefaultColors;
  readonly colors: Uint32Array;
  readonly opacities: Float32Array;
  /** The last shape that coloured each pixel, or 0. */
  readonly shapes: Uint32Array;
  /** By cell index. */
  readonly letters = new Map<number, Letter>();
  /** The last shape with an id that touched each pixel, or 0. */
  readonly #regions: Uint32Array;
  readonly #ids = new Map<number, string>();
  #shapeCount = 0;
  /** Whether a shape lets what is beneath it show through. */
  isTranslucent = false;

  constructor(columns: number, rows: number, cellWidth: number, cellHeight: number, defaults: DefaultColors) {
    this.defaults = defaults;
    this.columns = columns;
    this.rows = rows;
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
    this.width = columns * cellWidth;
    this.height = rows * cellHeight;
    const size = this.width * this.height;
    this.colors = new Uint32Array(size);
    this.opacities = new Float32Array(size);
    this.shapes = new Uint32Array(size);
    this.#regions = new Uint32Array(size);
  }

  beginShape(color: Color, opacity: number, id: string | undefined): Brush {
    const shape = ++this.#shapeCount;
    if (opacity > 0 && opacity < 1) this.isTranslucent = true;
    if (id !== undefined) this.#ids.set(shape, id);
    return { shape, color, opacity, isRegion: id !== undefined };
  }

  /** Gives a pixel the brush's id, if it has one. */
  claim(x: number, y: number, brush: Brush): void {
    if (brush.isRegion) this.#regions[y * this.width + x] = brush.shape;
  }

  /** Colours a pixel, at most once for each shape so that translucent corners are no darker. */
  plot(x: number, y: number, brush: Brush): void {
    this.claim(x, y, brush);
    const index = y * this.width + x;
    if (brush.opacity === 0 || this.shapes[index] === brush.shape) return;
    const opacity = brush.opacity + (this.opacities[index] ?? 0) * (1 - brush.opacity);
    this.colors[index] = blendOverInk(
      brush.color,
      this.colors[index] ?? 0,
      brush.opacity / opacity,
      this.defaults,
    );
    this.opacities[index] = opacity;
    this.shapes[index] = brush.shape;
    if (this.letters.size > 0) this.#coverLetter(this.#cellOf(x, y), brush);
  }

  /** Places a letter, all of whose cells must be inside the picture. */
  write(row: number, letter: Letter): void {
    const first = row * this.columns + letter.column;
    for (let cell = first; cell < first + letter.width; cell++) {
      this.#removeLetter(cell);
      this.letters.set(cell, letter);
    }
  }

  erase(x: number, y: number): void {
    const index = y * this.width + x;
    this.opacities[index] = 0;
    this.shapes[index] = 0;
    this.#regions[index] = 0;
    this.#removeLetter(this.#cellOf(x, y));
  }

  clear(): void {
    this.opacities.fill(0);
    this.shapes.fill(0);
    this.#regions.fill(0);
    this.letters.clear();
    this.#ids.clear();
    this.#shapeCount = 0;
    this.isTranslucent = false;
  }

  /** The id of the last shape that has one and touches a cell inside the picture. */
  regionAt(column: number, row: number): string | undefined {
    let topmost = 0;
    for (let y = row * this.cellHeight; y < (row + 1) * this.cellHeight; y++) {
      const start = y * this.width + column * this.cellWidth;
      topmost = Math.max(topmost, ...this.#regions.subarray(start, start + this.cellWidth));
    }
    return this.#ids.get(topmost);
  }

  #cellOf(x: number, y: number): number {
    return Math.floor(y / this.cellHeight) * this.columns + Math.floor(x / this.cellWidth);
  }

  /** An opaque shape hides a letter, and a translucent one tints it. */
  #coverLetter(cell: number, { shape, color, opacity }: Brush): void {
    const letter = this.letters.get(cell);
    if (!letter || letter.shape === shape) return;
    letter.shape = shape;
    letter.color = blendOverInk(color, letter.color, opacity, this.defaults);
    if (letter.background !== undefined) {
      letter.background = blendOverInk(color, letter.background, opacity, this.defaults);
    }
    if (opacity === 1) this.#removeLetter(cell);
  }

  #removeLetter(cell: number): void {
    const letter = this.letters.get(cell);
    if (!letter) return;
    const first = cell - (cell % this.columns) + letter.column;
    this.letters.delete(first);
    this.letters.delete(first + letter.width - 1);
  }
}
