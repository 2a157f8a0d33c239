/** Decoded pixels, row by row from the top left, as in the web's `ImageData`. */
export interface ImagePixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, a byte each. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A path, a file URL, the bytes of a PNG or JPEG, or RGBA pixels. */
export type ImageSource = string | URL | Uint8Array | ArrayBuffer | ImagePixels;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const isBytes = (value: unknown): value is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(value) || value instanceof ArrayBuffer;

export const isPixels = (value: unknown): value is ImagePixels =>
  typeof value === 'object' && value !== null && 'data' in value && ArrayBuffer.isView(value.data);

/** The same memory, as a `Buffer`. */
export const asBuffer = (bytes: ArrayBufferView | ArrayBuffer): Buffer =>
  ArrayBuffer.isView(bytes)
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : Buffer.from(bytes);

/** Compares by value, so that a source that is written inline is not loaded again by each render. */
export function isSameSource(a: ImageSource, b: ImageSource): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof URL && b instanceof URL) return a.href === b.href;
  if (isBytes(a) && isBytes(b)) return asBuffer(a).equals(asBuffer(b));
  if (!isPixels(a) || !isPixels(b)) return false;
  const hasSameSize = Object.is(a.width, b.width) && Object.is(a.height, b.height);
  return hasSameSize && (a.data === b.data || asBuffer(a.data).equals(asBuffer(b.data)));
}
