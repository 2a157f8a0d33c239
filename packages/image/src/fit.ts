import type { Area } from './resample.ts';
import type { Size } from './source.ts';

/** How a picture meets a box of another shape, as CSS's `object-fit`. */
export type ImageFit = 'contain' | 'cover' | 'fill';

/** A size times a factor, in whole pixels and never empty. */
export const scaleSize = ({ width, height }: Size, factor: number): Size => ({
  width: Math.max(1, Math.round(width * factor)),
  height: Math.max(1, Math.round(height * factor)),
});

/** Which area of a picture shows in a box of pixels, and at what size. Both are centred. */
export function fitPicture(picture: Size, box: Size, fit: ImageFit): { area: Area; size: Size } {
  const scales = [box.width / picture.width, box.height / picture.height];
  const whole = { x: 0, y: 0, width: picture.width, height: picture.height };
  if (fit === 'fill') return { area: whole, size: box };
  if (fit === 'contain') return { area: whole, size: scaleSize(picture, Math.min(...scales)) };
  const scale = Math.max(...scales);
  const [width, height] = [box.width / scale, box.height / scale];
  return {
    area: { x: (picture.width - width) / 2, y: (picture.height - height) / 2, width, height },
    size: box,
  };
}

export function checkFit(fit: ImageFit): void {
  if (fit === 'contain' || fit === 'cover' || fit === 'fill') return;
  throw new TypeError(`An image's fit is 'contain', 'cover' or 'fill', not '${fit}'.`);
}
