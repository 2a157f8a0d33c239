import type { CellBuffer } from '../buffer.ts';
import { type Color, DEFAULT_COLOR } from '../color.ts';
import { PLAIN, restyle, type Style } from '../style.ts';
import { blendOverBackground } from './blend.ts';
import type { Letter, Picture } from './picture.ts';

const BRAILLE_BLANK = 0x2800;
/** The bit of each braille dot, row by row. The bottom row was added to the script last. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** Turns the cells of a picture into glyphs and styles, over one background. */
export class CellPainter {
  readonly #picture: Picture;
  readonly #buffer: CellBuffer;
  readonly #background: Color;
  readonly #hasWideBlocks: boolean;
  readonly #showsColors: boolean;
  #lastStyle: Style = PLAIN;

  constructor(
    picture: Picture,
    buffer: CellBuffer,
    background: Color,
    hasWideBlocks: boolean,
    showsColors: boolean,
  ) {
    this.#picture = picture;
    this.#buffer = buffer;
    this.#background = background;
    this.#hasWideBlocks = hasWideBlocks;
    this.#showsColors = showsColors;
  }

  /** Paints the pixels of a cell at `x`, `y` of the buffer, unless there are none. */
  pixels(column: number, row: number, x: number, y: number): void {
    const first = this.#firstPixel(column, row);
    if (this.#isBraille()) this.#dots(first, x, y);
    else this.#blocks(this.#colorOf(first), this.#colorOf(this.#lowerPixel(first)), x, y);
  }

  /** Paints a letter, or one blank cell in its colours where it is cut in half. */
  letter(letter: Letter, row: number, x: number, y: number, isWhole: boolean): void {
    const { background, opacity } = letter;
    const below = this.#colorBelowText(this.#firstPixel(letter.column, row));
    const bg = background === undefined ? below : blendOverBackground(background, below, opacity);
    const style = this.#style(blendOverBackground(letter.color, below, opacity), bg, letter.flags);
    this.#buffer.put(x, y, isWhole ? letter.grapheme : ' ', isWhole ? letter.width : 1, style);
  }

  #blocks(upper: Color | undefined, lower: Color | undefined, x: number, y: number): void {
    const color = upper ?? lower;
    if (color === undefined) return;
    const background = this.#background;
    // Without colours the lower half, which is a background, would be a gap.
    const isSolid = this.#showsColors ? upper === lower : upper !== undefined && lower !== undefined;
    // Where ambiguous characters are wide, so are blocks: only a background still fits one cell.
    if (this.#hasWideBlocks) this.#put(x, y, color === DEFAULT_COLOR ? '#' : ' ', DEFAULT_COLOR, color);
    // The glyph shows without colours, and the background fills the gaps that fonts leave around it.
    else if (isSolid) this.#put(x, y, '█', color, color === DEFAULT_COLOR ? background : color);
    // The terminal's text colour cannot be a background, so that half must be the glyph.
    else if (upper === undefined || lower === DEFAULT_COLOR) {
      this.#put(x, y, '▄', lower ?? color, upper ?? background);
    } else this.#put(x, y, '▀', upper, lower ?? background);
  }

  #dots(first: number, x: number, y: number): void {
    const { shapes, width } = this.#picture;
    let dots = 0;
    let latest = first;
    for (let dot = 0; dot < BRAILLE_BITS.length; dot++) {
      const index = first + (dot >> 1) * width + (dot & 1);
      const shape = shapes[index] ?? 0;
      if (shape !== 0) dots |= BRAILLE_BITS[dot] ?? 0;
      if (shape > (shapes[latest] ?? 0)) latest = index;
    }
    const color = this.#colorOf(latest);
    if (color !== undefined)
      this.#put(x, y, String.fromCharCode(BRAILLE_BLANK + dots), color, this.#background);
  }

  #colorBelowText(first: number): Color {
    if (this.#isBraille()) return this.#background;
    const { shapes } = this.#picture;
    const lower = this.#lowerPixel(first);
    return this.#colorOf((shapes[lower] ?? 0) > (shapes[first] ?? 0) ? lower : first) || this.#background;
  }

  #colorOf(index: number): Color | undefined {
    const { shapes, colors, opacities } = this.#picture;
    if (!shapes[index]) return undefined;
    return blendOverBackground(colors[index] ?? DEFAULT_COLOR, this.#background, opacities[index] ?? 0);
  }

  #isBraille(): boolean {
    return this.#picture.cellWidth > 1;
  }

  #firstPixel(column: number, row: number): number {
    const { width, cellWidth, cellHeight } = this.#picture;
    return row * cellHeight * width + column * cellWidth;
  }

  #lowerPixel(first: number): number {
    return first + (this.#picture.cellHeight - 1) * this.#picture.width;
  }

  #put(x: number, y: number, glyph: string, fg: Color, bg: Color): void {
    this.#buffer.put(x, y, glyph, 1, this.#style(fg, bg, 0));
  }

  #style(fg: Color, bg: Color, flags: number): Style {
    const last = this.#lastStyle;
    if (last.fg !== fg || last.bg !== bg || last.flags !== flags) {
      this.#lastStyle = restyle(PLAIN, { fg, bg, flags });
    }
    return this.#lastStyle;
  }
}
