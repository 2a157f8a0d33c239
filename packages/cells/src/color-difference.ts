/**
 * How different two colours look, by CIEDE2000 (Sharma, Wu and Dalal, 2005). A plain distance, in RGB or in a
 * perceptual space, rounds faint tints to grey; this one knows that the eye is keenest to hue near grey.
 */

/** A colour in CIELAB: lightness from 0 to 100, green to red, and blue to yellow. */
export interface Lab {
  readonly lightness: number;
  readonly a: number;
  readonly b: number;
}

const { abs, atan2, cbrt, cos, exp, PI, sin, sqrt } = Math;
const DEGREE = PI / 180;

/** Converts `0xRRGGBB` in sRGB. */
export function toLab(rgb: number): Lab {
  const linear = (shift: number): number => {
    const channel = ((rgb >> shift) & 255) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  };
  const compress = (ratio: number): number => (ratio > 0.008856 ? cbrt(ratio) : 7.787 * ratio + 16 / 116);
  const [red, green, blue] = [linear(16), linear(8), linear(0)];
  const x = compress((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
  const y = compress(0.2126 * red + 0.7152 * green + 0.0722 * blue);
  const z = compress((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
  return { lightness: 116 * y - 16, a: 500 * (x - y), b: 200 * (y - z) };
}

const length = (x: number, y: number): number => sqrt(x * x + y * y);
const hueOf = (a: number, b: number): number => (atan2(b, a) + 2 * PI) % (2 * PI);
/** 0 for grey, and nearly 1 for a vivid colour. */
const vividness = (chroma: number): number => sqrt(chroma ** 7 / (chroma ** 7 + 25 ** 7));

/** About 1 for a difference that can just be seen, and 100 between black and white. */
export function colorDifference(one: Lab, other: Lab): number {
  const stretch = 1.5 - vividness((length(one.a, one.b) + length(other.a, other.b)) / 2) / 2;
  const [chroma1, chroma2] = [length(one.a * stretch, one.b), length(other.a * stretch, other.b)];
  const [hue1, hue2] = [hueOf(one.a * stretch, one.b), hueOf(other.a * stretch, other.b)];
  const turn = hue2 - hue1 - (abs(hue2 - hue1) > PI ? Math.sign(hue2 - hue1) * 2 * PI : 0);

  const hue = (hue1 + turn / 2 + 2 * PI) % (2 * PI);
  const chroma = (chroma1 + chroma2) / 2;
  const fromMidtone = ((one.lightness + other.lightness) / 2 - 50) ** 2;
  const hueWeight =
    1 -
    0.17 * cos(hue - 30 * DEGREE) +
    0.24 * cos(2 * hue) +
    0.32 * cos(3 * hue + 6 * DEGREE) -
    0.2 * cos(4 * hue - 63 * DEGREE);

  const inLightness =
    (other.lightness - one.lightness) / (1 + (0.015 * fromMidtone) / sqrt(20 + fromMidtone));
  const inChroma = (chroma2 - chroma1) / (1 + 0.045 * chroma);
  const inHue = (2 * sqrt(chroma1 * chroma2) * sin(turn / 2)) / (1 + 0.015 * chroma * hueWeight);
  const blueRotation = -2 * vividness(chroma) * sin(60 * DEGREE * exp(-(((hue / DEGREE - 275) / 25) ** 2)));
  return sqrt(inLightness ** 2 + inChroma ** 2 + inHue ** 2 + blueRotation * inChroma * inHue);
}
