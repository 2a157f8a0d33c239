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
  forwardRef,
  type Key,
  memo,
  type ReactNode,
  type Ref,
  type RefObject,
  useImperativeHandle,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
} from 'react';
import type { ControlProps } from '../state/use-control.ts';
import { useTheme } from '../theme/theme.tsx';
import { BeforeCommit } from './before-commit.ts';
import { FocusedRow, FocusWatcher } from './focused-row.ts';
import { type FrameProps, useBounds } from './frame.ts';
import { gapFor, type RowAlignment } from './list-measurement.ts';
import { ListWindow } from './list-window.ts';

/** What the ref of a `VirtualList` holds. */
export interface VirtualListHandle {
  /** Brings a row into view, by default moving as little as possible. */
  scrollToIndex(index: number, align?: RowAlignment): void;
  /** Scrolls down by rows of the screen, or up if they are negative. */
  scrollBy(rows: number): void;
  /** Goes to the end, where `stickToBottom` follows new rows again. */
  scrollToBottom(): void;
  /** Whether the end of the last row shows. */
  readonly isAtBottom: boolean;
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
  /** Identifies a row, so that it keeps its state, and the reader their place, as rows move. The index by default. */
  readonly getKey?: (index: number) => Key;
  /** Starts at the end, and follows new rows while the reader is there. */
  readonly stickToBottom?: boolean;
  /** Whether a scrollbar shows while the rows overflow; true by default. */
  readonly scrollbar?: boolean;
  /** With `false` it never takes the focus, neither by Tab nor by a click. */
  readonly focusable?: boolean;
  /** Other rows have come into view. */
  readonly onRangeChange?: (range: VirtualListHandle['visibleRange']) => void;
  readonly ref?: Ref<VirtualListHandle>;
}

const DISABLED = { focusable: false, pointerEvents: 'none', borderDimColor: true } as const;

/** Where a row is put that is mounted only for its focus: over the blank that stands for it. */
const PARKED = {
  above: { position: 'absolute', width: '100%', bottom: '100%' },
  below: { position: 'absolute', width: '100%', top: '100%' },
} as const;

interface RowProps {
  readonly index: number;
  /** New whenever the parent renders, so scrolling alone draws only the rows that it brings in. */
  readonly list: VirtualListProps;
  /** Given only while some row holds the focus, so that other lists pay nothing to know which. */
  readonly focused: FocusedRow | undefined;
  readonly parked?: keyof typeof PARKED;
}

const Row = /* @__PURE__ */ memo(function Row({ index, list, focused, parked }: RowProps) {
  const row = useRef<DOMElement>(null);
  return (
    <Box ref={row} flexDirection="column" flexShrink={0} minHeight={1} {...(parked && PARKED[parked])}>
      {list.renderItem(index)}
      {focused && (
        <FocusWatcher
          {...{ row, focused }}
          place={{ key: list.getKey?.(index) ?? index, index, count: list.count }}
        />
      )}
    </Box>
  );
});

/** React loses track of children that share a key, so a repeated one is told apart by its index. */
function uniqueKeys(keys: readonly Key[], start: number): string[] {
  const seen = new Set<string>();
  return keys.map(String).map((key, at) => {
    const unique = seen.has(key) ? `${key}\0${start + at}` : key;
    seen.add(key);
    return unique;
  });
}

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
export const VirtualList = /* @__PURE__ */ forwardRef<VirtualListHandle, Omit<VirtualListProps, 'ref'>>(
  function VirtualList(props, ref) {
    const { count, renderItem, getKey, stickToBottom = false, onRangeChange, ...rest } = props;
    const { id, autoFocus = false, disabled = false, onKeyDown, 'aria-label': label, ...frame } = rest;
    if (!Number.isSafeInteger(count) || count < 0) {
      throw new RangeError(
        `The count of a VirtualList must be a whole number, 0 or more, but it is ${count}.`,
      );
    }
    const view = useRef<DOMElement>(null);
    const rows = useRef<DOMElement>(null);
    const [listWindow] = useState(() => new ListWindow());
    const keyAt = (index: number): Key => getKey?.(index) ?? index;
    const plan = listWindow.plan(count, keyAt);
    const { span } = plan;
    const [focusedRow] = useState(() => new FocusedRow());
    const focused = useFocusWithin(rows) ? focusedRow : undefined;
    const parked = focused?.outside(plan, keyAt);
    // A request to scroll waits for a commit, so that it can name a row that the same event adds.
    const [, refresh] = useReducer((renders: number) => renders + 1, 0);
    // Without a name or `autoFocus`, the scroll view is the Tab stop, and only while it has somewhere to go.
    const isTabStop = frame.focusable !== false && (autoFocus || id !== undefined);
    useFocus({ ref: view, id, autoFocus, isActive: !disabled && isTabStop });
    const isFocused = useFocusWithin(view);
    const theme = useTheme();

    const update = (): void => {
      if (!view.current || !rows.current) return;
      const before = listWindow.visible;
      listWindow.followsEnd = stickToBottom;
      if (listWindow.update(view.current, rows.current, plan)) refresh();
      const { visible } = listWindow;
      if (visible.first !== before.first || visible.last !== before.last) onRangeChange?.(visible);
    };
    useLayoutEffect(update);
    useImperativeHandle(
      ref,
      () => ({
        scrollToIndex(index, align = 'nearest') {
          listWindow.scrollToIndex(Math.max(0, Math.floor(index) || 0), align);
          refresh();
        },
        scrollBy(distance) {
          listWindow.scrollBy(Math.round(distance) || 0);
          refresh();
        },
        scrollToBottom() {
          listWindow.scrollToEnd();
          refresh();
        },
        get isAtBottom() {
          return listWindow.isAtEnd;
        },
        get visibleRange() {
          return listWindow.visible;
        },
      }),
      [listWindow],
    );

    const handleKey = (event: KeyboardEvent): void => {
      if (disabled) return;
      // As in a scroll view, a key that the focused element has used brings it back.
      if (parked && event.defaultPrevented) {
        listWindow.scrollToIndex(parked.index, 'nearest');
        refresh();
      }
      onKeyDown?.(event);
      if (event.defaultPrevented || !event.matches('pageup', 'pagedown')) return;
      if (event.key === 'pageup' ? view.current?.scrollTop === 0 : listWindow.isAtEnd) return;
      // The view's own paging would stop short where it meets a guess about unmounted rows.
      const page = Math.max(1, (view.current?.clientHeight ?? 0) - 1);
      listWindow.scrollBy(event.key === 'pageup' ? -page : page);
      refresh();
      event.preventDefault();
    };

    const mounted = uniqueKeys(plan.keys, span.start).map((key, at) => (
      <Row key={key} index={span.start + at} list={props} focused={focused} />
    ));
    if (parked) {
      const side = parked.index < span.start ? 'above' : 'below';
      const row = <Row key={parked.key} index={parked.index} list={props} focused={focused} parked={side} />;
      mounted.splice(side === 'above' ? 0 : mounted.length, 0, row);
    }

    const role = 'aria-role' in frame ? frame['aria-role'] : 'list';
    return (
      <ScrollView
        aria-role={role}
        borderColor={isFocused ? theme.accent : theme.border}
        scrollbarColor={isFocused ? theme.accent : theme.muted}
        selectionColor={frame.userSelect === 'text' ? theme.selection : undefined}
        {...frame}
        {...useBounds(frame)}
        {...(disabled && DISABLED)}
        aria-state={{ ...frame['aria-state'], disabled: disabled && role !== undefined }}
        stickToBottom={stickToBottom}
        ref={view}
        onScroll={update}
        onKeyDown={handleKey}
      >
        {label !== undefined && <Box overflowAnchor="none" aria-label={label} />}
        <Box overflowAnchor="none" flexShrink={0} height={gapFor(span.start, span, count)} />
        <Box ref={rows} flexDirection="column" flexShrink={0}>
          {mounted}
        </Box>
        <Box overflowAnchor="none" flexShrink={0} height={gapFor(count - span.end, span, count)} />
        <BeforeCommit
          run={() => view.current && rows.current && listWindow.noteScroll(view.current, rows.current)}
        />
        <LayoutWatcher view={view} rows={rows} onChange={update} />
        {frame.userSelect === 'text' && <SelectionWatcher listWindow={listWindow} />}
      </ScrollView>
    );
  },
);
