import { scaleSize } from '../fit.ts';
import { resample } from '../resample.ts';
import type { ImagePixels, Size } from '../source.ts';
import { turnUpright } from './exif.ts';
import type { Header } from './format.ts';
import { isJpeg, readJpegHeader } from './jpeg.ts';
import { isPng, readPngHeader } from './png.ts';

/** A few bytes can claim any size, so a larger picture is refused before memory is found for it. */
const MAX_PIXELS = 50_000_000;
/** A decoded picture is scaled down to this many pixels, which is more than most windows have. */
const KEPT_PIXELS = 4_000_000;

/** Throws unless the first bytes are a PNG's or a JPEG's. */
export function checkSignature(bytes: Buffer): void {
  if (bytes.length === 0) throw new Error('It is empty.');
  if (!isPng(bytes) && !isJpeg(bytes)) throw new Error('It is not a PNG or JPEG.');
}

export function checkSize({ width, height }: Size): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new RangeError(`A picture cannot be ${width} × ${height} pixels.`);
  }
  if (width * height > MAX_PIXELS) {
    throw new RangeError(`It is too large: ${width} × ${height} is over ${MAX_PIXELS / 1e6} million pixels.`);
  }
}

/** Reads a file's size and orientation, which is quick, and throws if it cannot be shown. */
export function readHeader(bytes: Buffer): Header {
  checkSignature(bytes);
  const header = isPng(bytes) ? readPngHeader(bytes) : readJpegHeader(bytes);
  checkSize(header);
  return header;
}

function decodePixels(bytes: Buffer): ImagePixels {
  const header = readHeader(bytes);
  const stored = header.decode();
  const scale = Math.sqrt(KEPT_PIXELS / (stored.width * stored.height));
  return turnUpright(scale < 1 ? resample(stored, scaleSize(stored, scale)) : stored, header.orientation);
}

/** The upright pixels of a PNG or JPEG, or why there are none. */
export function tryDecoding(bytes: Buffer): ImagePixels | Error {
  try {
    return decodePixels(bytes);
  } catch (error) {
    return error as Error;
  }
}
