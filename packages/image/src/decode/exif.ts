import type { ImagePixels, Size } from '../source.ts';

const ORIENTATION_TAG = 0x0112;
const ENTRY_SIZE = 12;

/** EXIF's orientation, 1 to 8, from its TIFF block. A damaged block means upright, as in a browser. */
export function readOrientation(tiff: Buffer): number {
  const isLittleEndian = tiff[0] === 0x49;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.byteLength);
  if (tiff.length < 8) return 1;
  const directory = view.getUint32(4, isLittleEndian);
  if (directory + 2 > tiff.length) return 1;
  const end = Math.min(tiff.length, directory + 2 + view.getUint16(directory, isLittleEndian) * ENTRY_SIZE);
  for (let entry = directory + 2; entry + ENTRY_SIZE <= end; entry += ENTRY_SIZE) {
    if (view.getUint16(entry, isLittleEndian) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(entry + 8, isLittleEndian);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}

/** The size of a picture once it is upright. Orientations 5 to 8 swap rows and columns. */
export const uprightSize = ({ width, height }: Size, orientation: number): Size =>
  orientation >= 5 ? { width: height, height: width } : { width, height };

/** Turns and mirrors stored pixels as their orientation says. */
export function turnUpright(stored: ImagePixels, orientation: number): ImagePixels {
  if (orientation === 1) return stored;
  const { width, height } = uprightSize(stored, orientation);
  const isTransposed = orientation >= 5;
  const startsRight = [2, 3, 7, 8].includes(orientation);
  const startsBelow = [3, 4, 6, 7].includes(orientation);
  const data = new Uint8Array(width * height * 4);
  let target = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const across = isTransposed ? y : x;
      const down = isTransposed ? x : y;
      const column = startsRight ? stored.width - 1 - across : across;
      const row = startsBelow ? stored.height - 1 - down : down;
      const at = (row * stored.width + column) * 4;
      for (let channel = 0; channel < 4; channel++) data[target++] = stored.data[at + channel] ?? 0;
    }
  }
  return { width, height, data };
}
