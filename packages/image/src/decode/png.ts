import { inflateSync } from 'node:zlib';
import type { ImagePixels } from '../source.ts';
import { readOrientation } from './exif.ts';
import { damaged, type Header } from './format.ts';

const loadPngjs = (): typeof import('pngjs') => require('pngjs');

const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** A chunk's length, type and checksum. */
const CHUNK_FRAME = 12;
/** The chunks that make the pixels. A fault in any other, such as a comment, should not hide the picture. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
/** Samples in a pixel, by colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

interface Chunk {
  readonly type: string;
  readonly whole: Buffer;
  readonly data: Buffer;
}

export const isPng = (bytes: Buffer): boolean => bytes.toString('latin1', 0, SIGNATURE.length) === SIGNATURE;

function readChunks(bytes: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; chunks.at(-1)?.type !== 'IEND'; ) {
    const end = at + CHUNK_FRAME + (at + CHUNK_FRAME <= bytes.length ? bytes.readUInt32BE(at) : 0);
    if (end > bytes.length) throw damaged('PNG', 'it is cut short');
    const whole = bytes.subarray(at, end);
    chunks.push({ type: whole.toString('latin1', 4, 8), whole, data: whole.subarray(8, -4) });
    at = end;
  }
  return chunks;
}

/** pngjs fills in for missing data with uninitialised memory, and inflates an interlaced file without limit. */
function checkPixelData(chunks: Chunk[], header: Buffer): void {
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const bitsPerPixel = header.readUInt8(8) * (CHANNELS[header.readUInt8(9)] ?? 0);
  const least = height * (Math.ceil((width * bitsPerPixel) / 8) + 1);
  const compressed = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
  // Interlacing adds a filter byte and padding to each row of each pass.
  const { length } = inflateSync(compressed, { maxOutputLength: least + height * 8 + 1024 });
  if (length < least) throw new Error('Too few pixels');
}

function decode(chunks: Chunk[], header: Buffer): ImagePixels {
  const { PNG } = loadPngjs();
  const needed = chunks.filter(({ type }) => PIXEL_CHUNKS.includes(type)).map(({ whole }) => whole);
  try {
    checkPixelData(chunks, header);
    const { width, height, data } = PNG.sync.read(
      Buffer.concat([Buffer.from(SIGNATURE, 'latin1'), ...needed]),
    );
    return { width, height, data };
  } catch (error) {
    throw damaged('PNG', 'its pixels cannot be read', error);
  }
}

export function readPngHeader(bytes: Buffer): Header {
  const hasHeader = bytes.length >= 33 && bytes.toString('latin1', 12, 16) === 'IHDR';
  if (!hasHeader) throw damaged('PNG', 'it has no header');
  const header = bytes.subarray(16, 29);
  const chunks = readChunks(bytes);
  const exif = chunks.find(({ type }) => type === 'eXIf');
  return {
    width: header.readUInt32BE(0),
    height: header.readUInt32BE(4),
    orientation: exif ? readOrientation(exif.data) : 1,
    decode: () => decode(chunks, header),
  };
}
