import { BoundedCache } from './bounded-cache.ts';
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
import { colorDifference, type Lab, toLab } from './color-difference.ts';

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

/** Rounds a colour to a level as chalk does. Strings use it, so that their bytes are Ink's. */
export function downgrade(color: Color, level: ColorLevel): Color {
  if (level === 3) return color;
  if (level === 0) return DEFAULT_COLOR;
  const kind = colorKind(color);
  if (color === DEFAULT_COLOR || kind === BASIC) return color;
  const index = kind === INDEXED ? colorValue(color) : chalkIndex(colorValue(color));
  return level === 2 ? indexed(index) : basic(chalkBasic(index));
}

function chalkIndex(value: number): number {
  const [red, green, blue] = [value >> 16, (value >> 8) & 255, value & 255];
  if (red === green && green === blue) {
    if (red < 8) return 16;
    return red > 248 ? 231 : 232 + Math.round(((red - 8) / 247) * 24);
  }
  const step = (channel: number): number => Math.round(channel / 51);
  return 16 + 36 * step(red) + 6 * step(green) + step(blue);
}

function chalkBasic(index: number): number {
  if (index < 16) return index;
  if (index >= 232) return index >= 244 ? 7 : 0;
  const steps = cubeSteps(index);
  const hue = steps.reduce((bits, step, channel) => bits | (step >= 3 ? 1 << channel : 0), 0);
  return steps.includes(5) ? hue + 8 : hue;
}

const rounded = /* @__PURE__ */ new BoundedCache<number, Color>(4096);

/** The colour that looks nearest among those of a level. Screens use it, live and in tests. */
export function nearestColor(color: Color, level: ColorLevel): Color {
  if (level === 3) return color;
  if (level === 0) return DEFAULT_COLOR;
  const kind = colorKind(color);
  if (color === DEFAULT_COLOR || kind === BASIC || (kind === INDEXED && level === 2)) return color;
  if (kind === INDEXED && colorValue(color) < 16) return basic(colorValue(color));
  const value = toRgb(color, 0);
  const key = value * 4 + level;
  return (
    rounded.get(key) ??
    rounded.set(
      key,
      level === 2
        ? indexed(closest(value, entriesAround(value)))
        : basic(closest(value, entriesOfHue(value))),
    )
  );
}

const channelsOf = (value: number): [number, number, number] => [
  value >> 16,
  (value >> 8) & 255,
  value & 255,
];

/** The corners of the colour cube's cell that holds a colour, and the greys on each side of it. */
function entriesAround(value: number): number[] {
  const [red, green, blue] = channelsOf(value);
  const stepBelow = (channel: number): number => Math.max(0, Math.min(4, Math.floor((channel - 55) / 40)));
  const corner = 16 + 36 * stepBelow(red) + 6 * stepBelow(green) + stepBelow(blue);
  const brightness = Math.sqrt(0.2126 * red ** 2 + 0.7152 * green ** 2 + 0.0722 * blue ** 2);
  const grey = 232 + Math.max(0, Math.min(22, Math.floor((brightness - 8) / 10)));
  return [...[0, 1, 6, 7, 36, 37, 42, 43].map((offset) => corner + offset), grey, grey + 1];
}

const GREYS = [0, 8, 7, 15];
/** Red, yellow, green, cyan, blue and magenta: the colour wheel in steps of 60 degrees. */
const WHEEL = [1, 3, 2, 6, 4, 5];
/** Channels closer together than this make a tinted grey, for which any of the six hues is too loud. */
const LEAST_SPREAD = 48;
/** A colour with no channel this bright looks nearer to black than to any of them. */
const LEAST_BRIGHTNESS = 96;

/** The 16 colours are the user's own, and only their hues can be relied on, so the hue is chosen first. */
function entriesOfHue(value: number): readonly number[] {
  const [red, green, blue] = channelsOf(value);
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < LEAST_SPREAD) return GREYS;
  if (Math.max(red, green, blue) < LEAST_BRIGHTNESS) return [0];
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  const entry = WHEEL.at(Math.round(angle / (Math.PI / 3))) ?? 0;
  return [entry, entry + 8];
}

const entryLabs: Lab[] = [];

function closest(value: number, entries: readonly number[]): number {
  const wanted = toLab(value);
  const differences = entries.map((entry) => {
    entryLabs[entry] ??= toLab(toRgb(indexed(entry), 0));
    return colorDifference(wanted, entryLabs[entry]);
  });
  return entries[differences.indexOf(Math.min(...differences))] ?? 0;
}
