import type { LogEntry } from 'inkpaw';
import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { VirtualListHandle } from '../../collections/virtual-list.tsx';

/** Keeps a reader who has scrolled up on the same entry while older ones are dropped. Another filter goes to the end. */
export function useReadingPlace(
  list: RefObject<VirtualListHandle | null>,
  entries: readonly LogEntry[],
  filterKey: string,
): void {
  const shown = useRef({ entries, filterKey });
  // Read now: by the time of the effect, the list has already moved.
  const range = list.current?.visibleRange;
  useLayoutEffect(() => {
    const before = shown.current;
    shown.current = { entries, filterKey };
    if (before.filterKey !== filterKey) list.current?.scrollToIndex(entries.length - 1, 'end');
    else if (range && range.last < before.entries.length - 1 && before.entries[0]?.id !== entries[0]?.id) {
      const reading = before.entries[range.first]?.id;
      list.current?.scrollToIndex(
        entries.findIndex(({ id }) => id === reading),
        'start',
      );
    }
  });
}
