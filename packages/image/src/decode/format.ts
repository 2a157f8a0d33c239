import type { ImagePixels, Size } from '../source.ts';

/** What a file says of its picture before any pixel is decoded. The size is as stored, not yet upright. */
export interface Header extends Size {
  readonly orientation: number;
  decode(): ImagePixels;
}

/** The error for a file that starts as a picture and goes wrong later. */
export const damaged = (format: 'PNG' | 'JPEG', detail: string, cause?: unknown): Error =>
  new Error(`The ${format} is damaged: ${detail}.`, { cause });
