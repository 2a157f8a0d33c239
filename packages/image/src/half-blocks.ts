import type { CanvasContext } from 'inkpaw';
import { fitPicture, type ImageFit } from './fit.ts';
import { resample } from './resample.ts';
import type { ImagePixels } from './source.ts';

/** Draws a picture on a canvas of half blocks, whose pixels are about square. */
export function drawHalfBlocks(context: CanvasContext, source: ImagePixels, fit: ImageFit): void {
  if (context.width === 0 || context.height === 0) return;
  const { area, size } = fitPicture(source, context, fit);
  const { width, height, data } = resample(source, size, area);
  const pixels = new DataView(data.buffer);
  const left = Math.floor((context.width - width) / 2);
  const top = Math.floor((context.height - height) / 2);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const rgba = pixels.getUint32((y * width + x) * 4);
      const color = `#${(rgba >>> 8).toString(16).padStart(6, '0')}`;
      context.point(left + x, top + y, { color, opacity: (rgba & 255) / 255 });
    }
  }
}
