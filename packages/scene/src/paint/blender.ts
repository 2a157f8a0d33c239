import {
  BOLD,
  type Color,
  type DefaultColors,
  DIM,
  downgrade,
  INVERSE,
  parseColor,
  RGB,
  restyle,
  type Style,
  toRgb,
} from '@inkpaw/cells';
import type { StageOptions } from '../tree/options.ts';

/** The two colours of a cell as they are seen, after any inversion. `undefined` is a default that is unknown. */
interface Seen {
  readonly ink: Color | undefined;
  readonly paper: Color | undefined;
}

/** Mixes channel by channel, as CSS does. */
function mix(below: Color, top: Color, opacity: number): Color {
  if (below === top) return top;
  const [from, to] = [toRgb(below, 0), toRgb(top, 0)];
  let color = RGB;
  for (let shift = 0; shift <= 16; shift += 8) {
    color |= Math.round(((from >> shift) & 255) * (1 - opacity) + ((to >> shift) & 255) * opacity) << shift;
  }
  return color;
}

/** Mixes the styles of cells, given what the terminal's own colours are. */
export class Blender {
  readonly defaults: DefaultColors;
  readonly #options: StageOptions;

  constructor(options: StageOptions) {
    const { foreground, background } = options.terminalColors();
    this.#options = options;
    this.defaults = {
      foreground: parseColor(foreground) || undefined,
      background: parseColor(background) || undefined,
    };
  }

  /**
   * `top` at an opacity over `below`, or `undefined` where that cannot be worked out. A cell has one glyph:
   * that of `glyphOf` fades toward the other's background, unless `both` have it.
   */
  blend(below: Style, top: Style, opacity: number, glyphOf: 'below' | 'top' | 'both'): Style | undefined {
    const { showsColors, stringColorLevel, cellColorLevel } = this.#options;
    // Sixteen colours have no shades to round a mixture to.
    if (!showsColors || stringColorLevel < 2) return undefined;
    const [under, over] = [this.#seen(below), this.#seen(top)];
    const fromInk = glyphOf === 'top' ? under.paper : under.ink;
    const toInk = glyphOf === 'below' ? over.paper : over.ink;
    if (!fromInk || !toInk || !under.paper || !over.paper) return undefined;
    const paper = mix(under.paper, over.paper, opacity);
    const style = glyphOf === 'below' ? below : top;
    return restyle(style, {
      fg: downgrade(mix(fromInk, toInk, opacity), cellColorLevel),
      // The default background stays the default, since it may be a picture or a translucent window.
      bg: paper === this.defaults.background ? 0 : downgrade(paper, cellColorLevel),
      flags: style.flags & ~INVERSE,
    });
  }

  /** What stands in for blending. Terminals disagree on text that is both bold and dim. */
  dim(style: Style): Style {
    return this.#options.cellColorLevel === 0
      ? style
      : restyle(style, { flags: (style.flags & ~BOLD) | DIM });
  }

  #seen({ fg, bg, flags }: Style): Seen {
    const [ink, paper] = [fg || this.defaults.foreground, bg || this.defaults.background];
    return flags & INVERSE ? { ink: paper, paper: ink } : { ink, paper };
  }
}
