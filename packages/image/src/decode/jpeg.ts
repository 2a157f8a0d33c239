import type { ImagePixels } from '../source.ts';
import { readOrientation } from './exif.ts';
import { damaged, type Header } from './format.ts';

const loadJpegJs = (): typeof import('jpeg-js') => require('jpeg-js');

const START_OF_SCAN = 0xda;
const EXIF = 0xe1;
const ADOBE = 0xee;
/** The markers of baseline, extended and progressive frames. */
const COMMON_FRAMES = [0xc0, 0xc1, 0xc2];
/** Those of lossless, hierarchical and arithmetic-coded frames, which browsers refuse too. */
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
/** Enough for the most pixels that are let through, with four channels at full resolution. */
const MAX_MEMORY_MB = 2048;

interface Segment {
  readonly marker: number;
  readonly whole: Buffer;
  readonly data: Buffer;
}

export const isJpeg = (bytes: Buffer): boolean => bytes[0] === 0xff && bytes[1] === 0xd8 && bytes[2] === 0xff;

/** The segments before the pixels, and the offset at which those begin. */
function readSegments(bytes: Buffer): { segments: Segment[]; scan: number } {
  const segments: Segment[] = [];
  for (let at = 2; at + 4 <= bytes.length; ) {
    const marker = bytes.readUInt8(at + 1);
    // Writers leave padding between segments.
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) at++;
    else if (marker === START_OF_SCAN) return { segments, scan: at };
    else {
      const end = at + 2 + bytes.readUInt16BE(at + 2);
      segments.push({ marker, whole: bytes.subarray(at, end), data: bytes.subarray(at + 4, end) });
      at = end;
    }
  }
  throw damaged('JPEG', 'it is cut short');
}

function decode(bytes: Buffer, isRgb: boolean): ImagePixels {
  const jpeg = loadJpegJs();
  try {
    const options = {
      useTArray: true,
      colorTransform: isRgb ? false : undefined,
      maxMemoryUsageInMB: MAX_MEMORY_MB,
    } as const;
    const { width, height, data } = jpeg.decode(bytes, options);
    return { width, height, data };
  } catch (error) {
    throw damaged('JPEG', 'its pixels cannot be read', error);
  }
}

export function readJpegHeader(bytes: Buffer): Header {
  const { segments, scan } = readSegments(bytes);
  const tagged = (marker: number, tag: string): Buffer | undefined =>
    segments.find((each) => each.marker === marker && each.data.toString('latin1', 0, tag.length) === tag)
      ?.data;
  const frame = segments.find(({ marker }) => COMMON_FRAMES.includes(marker))?.data;
  if (segments.some(({ marker }) => RARE_FRAMES.includes(marker)) || frame?.[0] === 12) {
    throw new Error('Lossless, arithmetic-coded and 12-bit JPEGs cannot be shown.');
  }
  if (!frame || frame.length < 6) throw damaged('JPEG', 'it has no header');
  if (!bytes.includes(Buffer.of(0xff, 0xd9), scan)) throw damaged('JPEG', 'it is cut short');
  const exif = tagged(EXIF, 'Exif\0');
  // Three channels are YCbCr unless Adobe's segment says that they were not transformed.
  const isRgb = frame[5] === 3 && tagged(ADOBE, 'Adobe')?.[11] === 0;
  return {
    width: frame.readUInt16BE(3),
    height: frame.readUInt16BE(1),
    orientation: exif ? readOrientation(exif.subarray(6)) : 1,
    // jpeg-js stops at padding between segments, so it gets them without.
    decode: () =>
      decode(
        Buffer.concat([bytes.subarray(0, 2), ...segments.map(({ whole }) => whole), bytes.subarray(scan)]),
        isRgb,
      ),
  };
}
