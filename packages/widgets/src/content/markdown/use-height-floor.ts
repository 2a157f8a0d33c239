import type { DOMElement } from 'inkpaw';
import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

/**
 * The least height for a document that is streaming: the most that it has had at this width. More text can need
 * fewer rows, as when a table's columns settle, and everything under it would jump.
 */
export function useHeightFloor(
  content: RefObject<DOMElement | null>,
  source: string,
  isStreaming: boolean,
): number | undefined {
  const [floor, setFloor] = useState<number>();
  const tallest = useRef({ width: 0, height: 0, length: 0 });
  useLayoutEffect(() => {
    if (!isStreaming || !content.current) return;
    const { clientWidth: width, clientHeight } = content.current;
    const before = tallest.current;
    const hasGrown = width === before.width && source.length >= before.length;
    const height = Math.max(clientHeight, hasGrown ? before.height : 0);
    tallest.current = { width, height, length: source.length };
    const next = height > clientHeight ? height : undefined;
    if (next !== floor) setFloor(next);
  });
  return isStreaming ? floor : undefined;
}
