import { useEffect, useMemo, useRef } from 'react';
import { ImageSlot, type ImageTerminal } from './image-slot.ts';

/** A place in a terminal for one picture, which is freed on unmount unless it `isKept`. */
export function useImageSlot(terminal: ImageTerminal | undefined, isKept: boolean): ImageSlot | undefined {
  const slot = useMemo(() => terminal && new ImageSlot(terminal, isKept), [terminal, isKept]);
  const mounted = useRef<ImageSlot | undefined>(undefined);
  useEffect(() => {
    mounted.current = slot;
    return () => {
      mounted.current = undefined;
      // Strict mode runs the effect again at once, which must not cost a second sending.
      queueMicrotask(() => {
        if (mounted.current !== slot) slot?.release();
      });
    };
  }, [slot]);
  return slot;
}
