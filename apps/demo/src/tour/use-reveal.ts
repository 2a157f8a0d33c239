import type { DOMElement } from 'inkpaw';
import { type RefObject, useEffect } from 'react';

/** Scrolls an element into view when it becomes the current one, and again when `place` changes. */
export function useReveal(ref: RefObject<DOMElement | null>, isCurrent: boolean, place = 0): void {
  useEffect(() => {
    if (isCurrent) ref.current?.scrollIntoView();
  }, [ref, isCurrent, place]);
}
