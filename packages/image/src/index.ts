export type { ImagePixels, ImageSource } from './source.ts';
