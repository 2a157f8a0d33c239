import { type Color, DEFAULT_COLOR, RGB } from '../color.ts';
import { toRgb } from '../palette.ts';

/** What the terminal's default colours really are, where it has said. */
export interface DefaultColors {
  readonly foreground?: Color | undefined;
  readonly background?: Color | undefined;
}

/** Stands in for an unknown text colour where two inks must mix. */
const ASSUMED_FOREGROUND = 0xe5e5e5;

// The sRGB transfer function and its inverse.
const toLight = (channel: number): number =>
  channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
const toChannel = (light: number): number =>
  Math.round(255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055));

/** Mixes two colours as light mixes. */
function mix(top: Color, below: Color, opacity: number): Color {
  const topRgb = toRgb(top, ASSUMED_FOREGROUND);
  const belowRgb = toRgb(below, ASSUMED_FOREGROUND);
  let color = RGB;
  for (let shift = 0; shift <= 16; shift += 8) {
    const topLight = toLight((topRgb >> shift) & 255);
    const belowLight = toLight((belowRgb >> shift) & 255);
    color |= toChannel(topLight * opacity + belowLight * (1 - opacity)) << shift;
  }
  return color;
}

/** Ink over other ink. */
export function blendOverInk(top: Color, ink: Color, opacity: number, defaults: DefaultColors): Color {
  // These keep a named colour named, so that it follows the user's theme.
  if (opacity >= 1 || top === ink) return top;
  if (opacity <= 0) return ink;
  const { foreground = DEFAULT_COLOR } = defaults;
  return mix(top || foreground, ink || foreground, opacity);
}

/** Ink over a background, or `undefined` if either is a default colour that is unknown. */
export function blendOverBackground(
  top: Color,
  background: Color,
  opacity: number,
  defaults: DefaultColors,
): Color | undefined {
  if (opacity >= 1 || (top === background && top !== DEFAULT_COLOR)) return top;
  const ink = top || defaults.foreground;
  const below = background || defaults.background;
  return ink && below ? mix(ink, below, opacity) : undefined;
}
