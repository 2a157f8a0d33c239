import type { ImagePixels, Size } from './source.ts';

/** A part of a picture, in pixels that need not be whole. */
export interface Area extends Size {
  readonly x: number;
  readonly y: number;
}

/** The source pixels that one new pixel covers along an axis, and how much of it each one is. */
interface Span {
  readonly first: number;
  readonly weights: number[];
}

function spans(start: number, length: number, count: number, limit: number): Span[] {
  const step = length / count;
  return Array.from({ length: count }, (_, index) => {
    const from = Math.max(0, start + index * step);
    const to = Math.min(limit, from + step);
    const first = Math.floor(from);
    const weights: number[] = [];
    for (let pixel = first; pixel < to; pixel++) {
      weights.push((Math.min(to, pixel + 1) - Math.max(from, pixel)) / step);
    }
    return { first, weights };
  });
}

/**
 * Scales an area of a picture to a size. Each new pixel is the average of all that it covers, so fine
 * detail turns grey rather than to noise. Colours are weighted by alpha, so that unseen ones leave no fringe.
 */
export function resample(
  source: ImagePixels,
  { width, height }: Size,
  area: Area = { x: 0, y: 0, width: source.width, height: source.height },
): ImagePixels {
  const input = source.data;
  const data = new Uint8ClampedArray(width * height * 4);
  const columns = spans(area.x, area.width, width, source.width);
  let target = 0;
  for (const row of spans(area.y, area.height, height, source.height)) {
    for (const column of columns) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let y = 0; y < row.weights.length; y++) {
        const rowWeight = row.weights[y] ?? 0;
        let at = ((row.first + y) * source.width + column.first) * 4;
        for (let x = 0; x < column.weights.length; x++, at += 4) {
          const weight = rowWeight * (column.weights[x] ?? 0) * (input[at + 3] ?? 0);
          red += weight * (input[at] ?? 0);
          green += weight * (input[at + 1] ?? 0);
          blue += weight * (input[at + 2] ?? 0);
          alpha += weight;
        }
      }
      // The array rounds, and stores the NaN of a clear pixel as 0.
      data[target++] = red / alpha;
      data[target++] = green / alpha;
      data[target++] = blue / alpha;
      data[target++] = alpha;
    }
  }
  return { width, height, data };
}
