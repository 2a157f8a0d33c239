import type { DOMElement } from 'inkpaw';
import { type RefObject, useEffect } from 'react';

/** Scrolls an element into view when it becomes the current one, and again when `place` changes. */
export function useReveal(ref: RefObject<DOMElement | null>, isCurrent: boolean, place = 0): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: an element that has moved may be out of view
  useEffect(() => {
    if (isCurrent) ref.current?.scrollIntoView();
  }, [ref, isCurrent, place]);
}
