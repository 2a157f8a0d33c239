import { Box, type DOMElement, ScrollView } from 'inkpaw';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

/** Which part of a list of one-line rows is on show. */
export interface RowWindow {
  readonly count: number;
  readonly height: number;
  /** The index of the first row on show. */
  readonly top: number;
  /** How far down the window the current row is, or the edge that it lies beyond. */
  readonly currentOffset: number;
  scrollTo(top: number): void;
}

/** Starts with the `current` row in the middle, and follows it when it moves. The wheel may scroll away from it. */
export function useRowWindow(count: number, current: number, maxRows: number): RowWindow {
  const height = Math.max(1, Math.min(count, Math.floor(maxRows)));
  const [last, setLast] = useState({ current, height, top: current - Math.floor(height / 2) });
  const hasMoved = last.current !== current || last.height !== height;
  const wanted =
    hasMoved && current >= 0 ? Math.min(current, Math.max(last.top, current - height + 1)) : last.top;
  const top = Math.max(0, Math.min(wanted, count - height));
  if (hasMoved) setLast({ current, height, top });
  return {
    count,
    height,
    top,
    currentOffset: Math.max(0, Math.min(current - top, height - 1)),
    scrollTo: (next) => setLast((state) => (state.top === next ? state : { ...state, top: next })),
  };
}

interface WindowedRowsProps {
  readonly window: RowWindow;
  /** Draws a row, with a key. */
  readonly children: (index: number) => ReactNode;
  /** Shown when there are no rows. */
  readonly empty: ReactNode;
}

/** A scrolling list that mounts only the rows near those on show. */
export function WindowedRows({ window, children, empty }: WindowedRowsProps): ReactElement {
  const { count, height, top, scrollTo } = window;
  const view = useRef<DOMElement>(null);
  useLayoutEffect(() => {
    if (view.current?.scrollTop !== top) view.current?.scrollTo({ top });
  }, [top]);
  const first = Math.max(0, top - height);
  const end = Math.min(count, top + 2 * height);
  return (
    <ScrollView ref={view} height={height} flexShrink={0} onScroll={({ scrollTop }) => scrollTo(scrollTop)}>
      <Box flexDirection="column" height={Math.max(1, count)} paddingTop={first}>
        {count === 0 ? empty : Array.from({ length: end - first }, (_, offset) => children(first + offset))}
      </Box>
    </ScrollView>
  );
}
