import {
  BOLD,
  basic,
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

const GRAY = /* @__PURE__ */ basic(8);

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
  readonly #isLight: boolean;

  constructor(options: StageOptions) {
    const { scheme, foreground, background } = options.terminalColors();
    this.#options = options;
    this.#isLight = scheme === 'light';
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

  /** Faint text, which also stands in for blending. Terminals disagree on text that is both bold and dim. */
  dim(style: Style): Style {
    const { cellColorLevel, showsColors } = this.#options;
    if (cellColorLevel === 0) return style;
    const flags = style.flags & ~BOLD;
    // xterm dims by darkening, so on a light background its black text would stay as it is.
    return restyle(
      style,
      this.#isLight && showsColors && !style.bg ? { fg: GRAY, flags } : { flags: flags | DIM },
    );
  }

  #seen({ fg, bg, flags }: Style): Seen {
    const [ink, paper] = [fg || this.defaults.foreground, bg || this.defaults.background];
    return flags & INVERSE ? { ink: paper, paper: ink } : { ink, paper };
  }
}
