import type { CellBuffer } from '../buffer.ts';
import { type Color, DEFAULT_COLOR } from '../color.ts';
import { DIM, PLAIN, restyle, type Style } from '../style.ts';
import { blendOverBackground, blendOverInk } from './blend.ts';
import type { Letter, Picture } from './picture.ts';

const BRAILLE_BLANK = 0x2800;
/** The bit of each braille dot, row by row. The bottom row was added to the script last. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** Ink that cannot be blended has three strengths: it is left out below the first, and dim below the second. */
const DIM_FROM = 0.1;
const SOLID_FROM = 0.9;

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
    else if (this.#isDim(first) || this.#isDim(this.#lowerPixel(first))) this.#dimBlocks(first, x, y);
    else this.#blocks(this.#colorOf(first), this.#colorOf(this.#lowerPixel(first)), x, y);
  }

  /** Paints a letter, or one blank cell in its colours where it is cut in half. */
  letter(letter: Letter, row: number, x: number, y: number, isWhole: boolean): void {
    const { background, opacity } = letter;
    const below = this.#colorBelowText(this.#firstPixel(letter.column, row));
    const { defaults } = this.#picture;
    const fg = blendOverBackground(letter.color, below, opacity, defaults);
    const bg = background ? (blendOverBackground(background, below, opacity, defaults) ?? background) : below;
    const dim = fg === undefined && opacity < SOLID_FROM ? DIM : 0;
    const style = this.#style(fg ?? letter.color, bg, letter.flags | dim);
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

  /** Only a glyph can be dim, so the dim halves of the cell are its glyph and a solid one its background. */
  #dimBlocks(first: number, x: number, y: number): void {
    const second = this.#lowerPixel(first);
    const [dimPixel, otherPixel] = this.#isDim(first) ? [first, second] : [second, first];
    const color = this.#colorOf(dimPixel) ?? DEFAULT_COLOR;
    const other = this.#colorOf(otherPixel);
    if (this.#hasWideBlocks) this.#put(x, y, '#', color, this.#background, DIM);
    else if (other !== undefined && (this.#isDim(otherPixel) || !other || !this.#showsColors)) {
      this.#put(x, y, '█', blendOverInk(color, other, 0.5, this.#picture.defaults), this.#background, DIM);
    } else this.#put(x, y, dimPixel === first ? '▀' : '▄', color, other ?? this.#background, DIM);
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
    if (color === undefined) return;
    const glyph = String.fromCharCode(BRAILLE_BLANK + dots);
    this.#put(x, y, glyph, color, this.#background, this.#isDim(latest) ? DIM : 0);
  }

  #colorBelowText(first: number): Color {
    if (this.#isBraille()) return this.#background;
    const { shapes } = this.#picture;
    const lower = this.#lowerPixel(first);
    const latest = (shapes[lower] ?? 0) > (shapes[first] ?? 0) ? lower : first;
    return (!this.#isDim(latest) && this.#colorOf(latest)) || this.#background;
  }

  #colorOf(index: number): Color | undefined {
    const { shapes, colors, opacities } = this.#picture;
    if (!shapes[index]) return undefined;
    return this.#blended(index) ?? ((opacities[index] ?? 0) < DIM_FROM ? undefined : colors[index]);
  }

  #isDim(index: number): boolean {
    const opacity = this.#picture.opacities[index] ?? 0;
    return opacity >= DIM_FROM && opacity < SOLID_FROM && this.#blended(index) === undefined;
  }

  #blended(index: number): Color | undefined {
    const { colors, opacities, defaults } = this.#picture;
    return blendOverBackground(colors[index] ?? 0, this.#background, opacities[index] ?? 0, defaults);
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

  #put(x: number, y: number, glyph: string, fg: Color, bg: Color, flags = 0): void {
    this.#buffer.put(x, y, glyph, 1, this.#style(fg, bg, flags));
  }

  #style(fg: Color, bg: Color, flags: number): Style {
    const last = this.#lastStyle;
    if (last.fg !== fg || last.bg !== bg || last.flags !== flags) {
      this.#lastStyle = restyle(PLAIN, { fg, bg, flags });
    }
    return this.#lastStyle;
  }
}
