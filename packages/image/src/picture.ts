import { decodeInBackground } from './decode/background.ts';
import { checkSize, readHeader, tryDecoding } from './decode/decode.ts';
import { uprightSize } from './decode/exif.ts';
import { findFile } from './read-file.ts';
import { asBuffer, type ImagePixels, type ImageSource, isBytes, isPixels, type Size } from './source.ts';

/** Up to this many pixels decode in about the time of a few frames, which is not worth a thread. */
const SMALL_PIXELS = 500_000;
/** How much memory the recently shown files may keep, so that scrolling back to one does not decode it again. */
const CACHE_BYTES = 48_000_000;

/** A picture whose size is known at once, and whose pixels may come later. */
export class Picture {
  readonly size: Size;
  /** The file's bytes, until they become pixels or an error. */
  #content: Buffer | ImagePixels | Error;
  #decoding: { readonly stop: AbortController; readonly listeners: Set<() => void> } | undefined;

  constructor(content: Buffer | ImagePixels) {
    this.#content = content;
    if (Buffer.isBuffer(content)) {
      const header = readHeader(content);
      this.size = uprightSize(header, header.orientation);
    } else this.size = { width: content.width, height: content.height };
  }

  /** Roughly the memory that it holds. */
  get byteLength(): number {
    const content = this.#content;
    if (Buffer.isBuffer(content)) return content.byteLength;
    return 'data' in content ? content.data.byteLength : 0;
  }

  /** The pixels or the failure. A large picture has neither until it is decoded, unless it `mustBeNow`. */
  read(mustBeNow: boolean): ImagePixels | Error | undefined {
    if (!Buffer.isBuffer(this.#content)) return this.#content;
    if (!mustBeNow && this.size.width * this.size.height > SMALL_PIXELS) return undefined;
    this.#content = tryDecoding(this.#content);
    return this.#content;
  }

  /** Decodes in the background for as long as anyone listens. Returns the way to stop listening. */
  subscribe(listener: () => void): () => void {
    if (!Buffer.isBuffer(this.#content)) return () => {};
    this.#decoding ??= this.#startDecoding(this.#content);
    const { stop, listeners } = this.#decoding;
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
      if (listeners.size > 0) return;
      stop.abort();
      this.#decoding = undefined;
    };
  }

  #startDecoding(bytes: Buffer) {
    const decoding = { stop: new AbortController(), listeners: new Set<() => void>() };
    void decodeInBackground(bytes, decoding.stop.signal).then((result) => {
      if (!result) return;
      this.#content = result;
      for (const listener of decoding.listeners) listener();
    });
    return decoding;
  }
}

/** By version, with the most recently used last. */
const recentFiles = /* @__PURE__ */ new Map<string, Picture>();
const MAX_RECENT_FILES = 256;
const inMemory = /* @__PURE__ */ new WeakMap<object, Picture>();

function openFile(source: string | URL): Picture {
  const { version, read } = findFile(source);
  const picture = recentFiles.get(version) ?? new Picture(read());
  recentFiles.delete(version);
  let bytes = [...recentFiles.values()].reduce((sum, each) => sum + each.byteLength, 0);
  for (const [oldest, { byteLength }] of recentFiles) {
    if (bytes <= CACHE_BYTES && recentFiles.size < MAX_RECENT_FILES) break;
    recentFiles.delete(oldest);
    bytes -= byteLength;
  }
  recentFiles.set(version, picture);
  return picture;
}

function checkPixels(pixels: ImagePixels): ImagePixels {
  const { width, height, data } = pixels;
  checkSize(pixels);
  if (data.byteLength === width * height * 4 && data.length === data.byteLength) return pixels;
  throw new RangeError(
    `${width} × ${height} RGBA pixels are ${width * height * 4} bytes, not ${data.byteLength}.`,
  );
}

function open(source: ImageSource): Picture {
  if (typeof source === 'string' || source instanceof URL) return openFile(source);
  if (!isBytes(source) && !isPixels(source)) {
    throw new TypeError('The source must be a path, a file URL, bytes, or { width, height, data }.');
  }
  const picture =
    inMemory.get(source) ?? new Picture(isBytes(source) ? asBuffer(source) : checkPixels(source));
  inMemory.set(source, picture);
  return picture;
}

/** The picture that a source names, or why it cannot be shown. Images with one source share one picture. */
export function openPicture(source: ImageSource): Picture | Error {
  try {
    return open(source);
  } catch (error) {
    return error as Error;
  }
}
