import {
  Box,
  type BoxProps,
  type DOMElement,
  type KeyboardEvent,
  type MouseHandlers,
  ScrollView,
  useBoxMetrics,
  useFocus,
  useFocusWithin,
  useSelection,
} from 'inkpaw';
import {
  type Key,
  memo,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { ControlProps } from '../state/use-control.ts';
import { useTheme } from '../theme/theme.tsx';
import { type FrameProps, useBounds } from './frame.ts';
import { fitSpan, gapFor, ListWindow, type RowAlignment, type Span } from './list-window.ts';

/** What the ref of a `VirtualList` holds. */
export interface VirtualListHandle {
  /** Brings a row into view, by default moving as little as possible. */
  scrollToIndex(index: number, align?: RowAlignment): void;
  /** The indexes of the first and last rows that show, in whole or in part. */
  readonly visibleRange: { readonly first: number; readonly last: number };
}

/** The props of `VirtualList`. */
export interface VirtualListProps
  extends FrameProps,
    MouseHandlers,
    ControlProps,
    Pick<BoxProps, 'userSelect' | 'cursor' | 'onKeyDown' | 'aria-role' | 'aria-state'> {
  /** How many rows there are. */
  readonly count: number;
  /** Draws one row, of any height. It is called only for rows in or next to the view. */
  readonly renderItem: (index: number) => ReactNode;
  /** A row's React key, for rows that hold state and can move. The index by default. */
  readonly getKey?: (index: number) => Key;
  /** Starts at the end, and follows new rows while the reader is there. */
  readonly stickToBottom?: boolean;
  /** Whether a scrollbar shows while the rows overflow; true by default. */
  readonly scrollbar?: boolean;
  /** Other rows have come into view. */
  readonly onRangeChange?: (range: VirtualListHandle['visibleRange']) => void;
  readonly ref?: Ref<VirtualListHandle>;
}

const DISABLED = { focusable: false, pointerEvents: 'none', borderDimColor: true } as const;

/** `list` is new whenever the parent renders, so scrolling alone draws only the rows that it brings in. */
const Row = memo(({ index, list }: { readonly index: number; readonly list: VirtualListProps }) => (
  <Box flexDirection="column" flexShrink={0} minHeight={1}>
    {list.renderItem(index)}
  </Box>
));

interface WatcherProps {
  readonly view: RefObject<DOMElement | null>;
  readonly rows: RefObject<DOMElement | null>;
  readonly onChange: () => void;
}

/** Reports changes of size without rendering the list for them. */
function LayoutWatcher({ view, rows, onChange }: WatcherProps): null {
  const { clientWidth, clientHeight } = useBoxMetrics(view);
  const { height } = useBoxMetrics(rows);
  useLayoutEffect(onChange, [clientWidth, clientHeight, height]);
  return null;
}

/** Text that is unmounted cannot be copied. */
function SelectionWatcher({ listWindow }: { readonly listWindow: ListWindow }): null {
  const hasSelection = useSelection().text !== '';
  useLayoutEffect(() => {
    listWindow.holdsRows = hasSelection;
    return () => {
      listWindow.holdsRows = false;
    };
  }, [listWindow, hasSelection]);
  return null;
}

/** A scrolling list that mounts only the rows in view, so that a million cost what a hundred do. */
export function VirtualList(props: VirtualListProps): ReactElement {
  const { count, renderItem, getKey, stickToBottom = false, onRangeChange, ref, ...rest } = props;
  const { id, autoFocus = false, disabled = false, onKeyDown, 'aria-label': label, ...frame } = rest;
  if (!Number.isSafeInteger(count) || count < 0) {
    throw new RangeError(`The count of a VirtualList must be a whole number, 0 or more, but it is ${count}.`);
  }
  const view = useRef<DOMElement>(null);
  const rows = useRef<DOMElement>(null);
  const [listWindow] = useState(() => new ListWindow());
  const [wanted, setWanted] = useState<Span>({ start: 0, end: 0, rowHeight: 1 });
  const span = fitSpan(wanted, count);
  // Otherwise the scroll view is the Tab stop, and only while there is something to scroll.
  useFocus({ ref: view, id, autoFocus, isActive: !disabled && (autoFocus || id !== undefined) });
  const isFocused = useFocusWithin(view);
  const theme = useTheme();

  const update = (): void => {
    if (!view.current || !rows.current) return;
    const before = listWindow.visible;
    listWindow.followsEnd = stickToBottom;
    const next = listWindow.update(view.current, rows.current, span, count);
    if (next !== span) setWanted(next);
    const { visible } = listWindow;
    if (visible.first !== before.first || visible.last !== before.last) onRangeChange?.(visible);
  };
  // The request waits for a commit, so that it can name a row that the same event adds.
  const refresh = (): void => setWanted((old) => ({ ...old }));
  const scrollToIndex = (index: number, align: RowAlignment = 'nearest'): void => {
    listWindow.scrollToIndex(Math.max(0, Math.floor(index) || 0), align);
    refresh();
  };
  useLayoutEffect(update);
  useImperativeHandle(ref, () => ({
    scrollToIndex,
    get visibleRange() {
      return listWindow.visible;
    },
  }));

  const handleKey = (event: KeyboardEvent): void => {
    if (disabled) return;
    onKeyDown?.(event);
    if (event.defaultPrevented || !event.matches('pageup', 'pagedown')) return;
    // The view's own paging would stop short where it meets a guess about unmounted rows.
    const page = Math.max(1, (view.current?.clientHeight ?? 0) - 1);
    listWindow.scrollBy(event.key === 'pageup' ? -page : page);
    refresh();
    event.preventDefault();
  };

  const role = 'aria-role' in frame ? frame['aria-role'] : 'list';
  const indexes = Array.from({ length: span.end - span.start }, (_, at) => span.start + at);
  return (
    <ScrollView
      aria-role={role}
      borderColor={isFocused ? theme.accent : theme.border}
      scrollbarColor={isFocused ? theme.accent : theme.muted}
      {...frame}
      {...useBounds(frame)}
      {...(disabled && DISABLED)}
      aria-state={{ ...frame['aria-state'], disabled: disabled && role !== undefined }}
      ref={view}
      onScroll={update}
      onKeyDown={handleKey}
    >
      {label !== undefined && <Box aria-label={label} />}
      <Box flexShrink={0} height={gapFor(span.start, span, count)} />
      <Box ref={rows} flexDirection="column" flexShrink={0}>
        {indexes.map((index) => (
          <Row key={getKey?.(index) ?? index} index={index} list={props} />
        ))}
      </Box>
      <Box flexShrink={0} height={gapFor(count - span.end, span, count)} />
      <LayoutWatcher view={view} rows={rows} onChange={update} />
      {frame.userSelect === 'text' && <SelectionWatcher listWindow={listWindow} />}
    </ScrollView>
  );
}
