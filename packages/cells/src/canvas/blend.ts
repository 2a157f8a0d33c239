import { type Color, RGB } from '../color.ts';
import { toRgb } from '../palette.ts';

/** What the terminal's own colours are taken to be when they must be blended. */
const ASSUMED_FOREGROUND = 0xe5e5e5;
const ASSUMED_BACKGROUND = 0x000000;

// The sRGB transfer function and its inverse.
const toLight = (channel: number): number =>
  channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
const toChannel = (light: number): number =>
  Math.round(255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055));

function blend(top: Color, below: Color, opacity: number, belowDefault: number): Color {
  // These keep a named colour named, so that it follows the user's theme.
  if (opacity >= 1) return top;
  if (opacity <= 0) return below;
  const topRgb = toRgb(top, ASSUMED_FOREGROUND);
  const belowRgb = toRgb(below, belowDefault);
  if (top === below && topRgb === belowRgb) return top;
  let color = RGB;
  for (let shift = 0; shift <= 16; shift += 8) {
    const topLight = toLight((topRgb >> shift) & 255);
    const belowLight = toLight((belowRgb >> shift) & 255);
    color |= toChannel(topLight * opacity + belowLight * (1 - opacity)) << shift;
  }
  return color;
}

/** Ink over other ink, mixed as light mixes. */
export const blendOverInk = (top: Color, ink: Color, opacity: number): Color =>
  blend(top, ink, opacity, ASSUMED_FOREGROUND);

/** Ink over a background, mixed as light mixes. */
export const blendOverBackground = (top: Color, background: Color, opacity: number): Color =>
  blend(top, background, opacity, ASSUMED_BACKGROUND);
