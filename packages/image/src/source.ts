/** Decoded pixels, row by row from the top left, as in the web's `ImageData`. */
export interface ImagePixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, a byte each. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A path, a file URL, the bytes of a PNG or JPEG, or RGBA pixels. */
export type ImageSource = string | URL | Uint8Array | ArrayBuffer | ImagePixels;
