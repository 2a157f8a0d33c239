import { type DOMElement, useDrag } from 'inkpaw';
import { type RefObject, useRef } from 'react';

interface ResizeOptions {
  readonly axis: 'x' | 'y';
  readonly size: number;
  readonly isActive: boolean;
  readonly onResize: (size: number) => void;
}

/** Makes an element a handle that changes a size, and returns whether it is dragged. Escape undoes the drag. */
export function useResizeDrag(
  ref: RefObject<DOMElement | null>,
  { axis, size, isActive, onResize }: ResizeOptions,
): boolean {
  const sizeAtStart = useRef(size);
  return useDrag(ref, {
    axis,
    isActive,
    onStart: () => {
      sizeAtStart.current = size;
    },
    onMove: ({ dx, dy }) => onResize(sizeAtStart.current + dx + dy),
    onEnd: ({ cancelled }) => {
      if (cancelled) onResize(sizeAtStart.current);
    },
  }).isDragging;
}
