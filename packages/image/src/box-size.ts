import type { BoxProps } from 'inkpaw';
import type { Size } from './source.ts';

type Length = number | string | undefined;
type BoxSize = Pick<BoxProps, 'width' | 'height' | 'aspectRatio' | 'maxWidth' | 'maxHeight'>;

const wholeCells = (size: number): number => Math.max(1, Math.round(size));

/**
 * The box of a picture, in cells. A side that is not given follows from the picture's shape. With neither,
 * it has its own size at `cellSize` pixels a cell, or less if the window or its parent is smaller.
 */
export function boxSize(width: Length, height: Length, picture: Size, cellSize: Size, window: Size): BoxSize {
  const [columns, rows] = [picture.width / cellSize.width, picture.height / cellSize.height];
  const aspectRatio = columns / rows;
  if (width !== undefined && height !== undefined) return { width, height };
  if (typeof width === 'number') return { width, height: wholeCells(width / aspectRatio) };
  if (typeof height === 'number') return { width: wholeCells(height * aspectRatio), height };
  if (width !== undefined || height !== undefined) return { width, height, aspectRatio };
  const scale = Math.min(1, window.width / columns, window.height / rows);
  const [maxWidth, maxHeight] = [wholeCells(columns * scale), Math.ceil(rows * scale - 1e-6) || 1];
  return { width: '100%', aspectRatio: maxWidth / maxHeight, maxWidth, maxHeight };
}
