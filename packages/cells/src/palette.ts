import {
  BASIC,
  basic,
  type Color,
  type ColorLevel,
  colorKind,
  colorValue,
  DEFAULT_COLOR,
  INDEXED,
  indexed,
  RGB,
} from './color.ts';

/** xterm's defaults, standing in for the user's theme where a number is needed. */
const THEME = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000,
  0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

const cubeSteps = (index: number): number[] => [36, 6, 1].map((unit) => Math.floor((index - 16) / unit) % 6);

/** A colour as `0xRRGGBB`, or `fallback` for the terminal's default. */
export function toRgb(color: Color, fallback: number): number {
  const value = colorValue(color);
  if (color === DEFAULT_COLOR) return fallback;
  if (colorKind(color) === RGB) return value;
  if (value < 16) return THEME[value] ?? fallback;
  if (value >= 232) return (8 + (value - 232) * 10) * 0x010101;
  return cubeSteps(value).reduce((sum, step) => (sum << 8) | (step && 55 + step * 40), 0);
}

/** The nearest colour that a terminal of this level has. Rounds as chalk does, so snapshots survive. */
export function downgrade(color: Color, level: ColorLevel): Color {
  if (level === 3) return color;
  if (level === 0) return DEFAULT_COLOR;
  const kind = colorKind(color);
  if (color === DEFAULT_COLOR || kind === BASIC) return color;
  const index = kind === INDEXED ? colorValue(color) : nearestIndex(colorValue(color));
  return level === 2 ? indexed(index) : basic(nearestBasic(index));
}

function nearestIndex(value: number): number {
  const [red, green, blue] = [value >> 16, (value >> 8) & 255, value & 255];
  if (red === green && green === blue) {
    if (red < 8) return 16;
    return red > 248 ? 231 : 232 + Math.round(((red - 8) / 247) * 24);
  }
  const step = (channel: number): number => Math.round(channel / 51);
  return 16 + 36 * step(red) + 6 * step(green) + step(blue);
}

function nearestBasic(index: number): number {
  if (index < 16) return index;
  if (index >= 232) return index >= 244 ? 7 : 0;
  const steps = cubeSteps(index);
  const hue = steps.reduce((bits, step, channel) => bits | (step >= 3 ? 1 << channel : 0), 0);
  return steps.includes(5) ? hue + 8 : hue;
}
