import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { VirtualListHandle } from './virtual-list.tsx';

/** Keeps the current row in view as rows come and go around it, unless the user has scrolled away from it. */
export function useKeptInView(
  list: RefObject<VirtualListHandle | null>,
  key: string | number | undefined,
  index: number,
  order?: unknown,
): void {
  const before = useRef({ key, index, order });
  // Read now: by the time of the effect, the list has followed its rows to their new indexes.
  const range = list.current?.visibleRange;
  useLayoutEffect(() => {
    const was = before.current;
    before.current = { key, index, order };
    const wasInView = range !== undefined && was.index >= range.first && was.index <= range.last;
    const hasMoved = was.key === key && was.order === order && was.index !== index;
    if (wasInView && hasMoved && index >= 0) list.current?.scrollToIndex(index);
  });
}
