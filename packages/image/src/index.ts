export type { ImageFit } from './fit.ts';
export { Image, type ImageProps } from './image.tsx';
export type { ImagePixels, ImageSource } from './source.ts';
