import { Box, type DOMElement, type KeyboardEvent, type MouseEvent, useBoxMetrics } from 'inkpaw';
import { type ReactElement, useMemo, useRef } from 'react';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useFormField } from '../state/use-form-field.ts';
import { useValue } from '../state/use-value.ts';
import { useTheme } from '../theme/theme.tsx';
import { CollectionFrame } from './collection-frame.tsx';
import type { FrameProps } from './frame.ts';
import { clamp } from './list-measurement.ts';
import { isInView, rowAfterKey } from './row-keys.ts';
import type { TableColumn } from './table-columns.ts';
import { TableHeader } from './table-header.tsx';
import { nextSort, sortOrder, type TableSort } from './table-order.ts';
import { GUTTER, TableRow } from './table-row.tsx';
import { useColumnLayout } from './use-column-layout.ts';
import { useKeptInView } from './use-kept-in-view.ts';
import { type RowKey, type SelectionMode, useRowSelection } from './use-row-selection.ts';
import type { VirtualListHandle } from './virtual-list.tsx';

/** The props of `Table`. */
export interface TableProps<Row, Key extends RowKey = number> extends ControlProps, FrameProps {
  /** A string is the key of a column. */
  readonly columns: readonly (TableColumn<Row> | string)[];
  readonly rows: readonly Row[];
  /** Identifies a row, for the selection and the reader's place. By default it is the row's index in `rows`. */
  readonly getKey?: (row: Row, index: number) => Key;
  /** How many rows can be selected; `multiple` by default. */
  readonly selectionMode?: SelectionMode;
  /** The keys of the selected rows. Makes the selection controlled. */
  readonly value?: readonly Key[];
  readonly defaultValue?: readonly Key[];
  readonly onChange?: (keys: readonly Key[]) => void;
  /** Makes the sorting controlled; `null` is the rows' own order. */
  readonly sort?: TableSort | null;
  readonly defaultSort?: TableSort;
  readonly onSortChange?: (sort: TableSort | null) => void;
  /** Enter or a double click on a row. */
  readonly onActivate?: (row: Row, index: number) => void;
  /** The user has resized a column. */
  readonly onColumnResize?: (key: string, width: number) => void;
  /** Shown when there are no rows. */
  readonly emptyText?: string;
}

/** The cells after the last column: a space, and the last handle above the scrollbar. */
const END_MARGIN = 2;
const WHEEL_STEP = 4;
const NO_KEYS: readonly RowKey[] = [];

/** Rows under a fixed header, which sort, resize and select. Only the rows in view are mounted. */
export function Table<Row, Key extends RowKey = number>(props: TableProps<Row, Key>): ReactElement;
export function Table<Row>(given: TableProps<Row, RowKey>): ReactElement {
  const props = useFormField(given, NO_KEYS);
  const { columns, rows, getKey, selectionMode = 'multiple', value, defaultValue, onChange, ...rest } = props;
  const { sort: givenSort, defaultSort, onSortChange, onActivate, onColumnResize, ...others } = rest;
  const { emptyText = 'No rows', ...frame } = others;
  const control = useControl(frame);
  const { isFocused, isDisabled } = control;
  const theme = useTheme();
  const list = useRef<VirtualListHandle>(null);
  const header = useRef<DOMElement>(null);
  const room = useBoxMetrics(header).width - GUTTER - END_MARGIN;
  const layout = useColumnLayout(columns, rows, Math.max(0, room), onColumnResize);

  const [sort, setSort] = useValue(
    { value: givenSort, defaultValue: defaultSort, onChange: onSortChange },
    null,
  );
  const sortedBy = layout.columns.find(({ key }) => key === sort?.key);
  const order = useMemo(
    () => (sort && sortedBy ? sortOrder(rows, sortedBy, sort.direction) : undefined),
    // Columns are often written inline, and must not cost a sort on each render.
    [rows, sortedBy?.key, sort?.direction],
  );
  const shown = useMemo(() => {
    const indexAt = (position: number): number => order?.indexAt(position) ?? position;
    const keyOf = (row: Row, index: number): RowKey => getKey?.(row, index) ?? index;
    return {
      count: rows.length,
      indexAt,
      keyAt: (position: number) => keyOf(rows[indexAt(position)] as Row, indexAt(position)),
      allKeys: () => Array.from(rows, keyOf),
      positionOf(key: RowKey) {
        const index = rows.findIndex((row, at) => keyOf(row, at) === key);
        return index >= 0 && order ? order.positionOf(index) : index;
      },
    };
  }, [rows, order, getKey]);
  const selection = useRowSelection({ value, defaultValue, onChange }, selectionMode, shown);
  const { cursor } = selection;
  useKeptInView(list, cursor < 0 ? undefined : shown.keyAt(cursor), cursor, JSON.stringify(sort));

  const rowAt = (position: number): Row => rows[shown.indexAt(position)] as Row;
  const activate = (position: number): void => onActivate?.(rowAt(position), shown.indexAt(position));
  const sortBy = (index: number): boolean => {
    const column = layout.columns[index];
    if (!column || column.sortable === false) return false;
    layout.activate(index);
    setSort(nextSort(sort, column.key));
    list.current?.scrollToIndex(0, 'start');
    return true;
  };

  const actOnColumns = (event: KeyboardEvent): boolean => {
    const { active = 0 } = layout;
    const step = event.key === 'left' ? -1 : 1;
    if (event.matches('s')) return sortBy(active);
    if (event.matches('left', 'right')) {
      const next = layout.active === undefined ? 0 : clamp(active + step, 0, layout.columns.length - 1);
      layout.activate(next);
      return next !== layout.active;
    }
    if (!event.matches('shift+left', 'shift+right')) return false;
    layout.activate(active);
    layout.resize(active, (layout.columns[active]?.width ?? 0) + step);
    return true;
  };

  const actOnRows = (event: KeyboardEvent): boolean => {
    const target = rowAfterKey(event, cursor, shown.count, list.current);
    if (target !== undefined) {
      const { selected } = selection;
      const isAlone = selectionMode === 'none' || (selected.size === 1 && selected.has(shown.keyAt(target)));
      // With nothing to select, the cursor shows on the first row before any key has put it there.
      if (
        target === Math.max(selectionMode === 'none' ? 0 : -1, cursor) &&
        isAlone &&
        isInView(target, list.current)
      )
        return false;
      if (event.ctrl && !event.shift) selection.visit(target);
      else selection.pick(target, event);
      list.current?.scrollToIndex(target);
    } else if (shown.count === 0) return false;
    else if (event.matches('space') && selectionMode !== 'none')
      selection.pick(Math.max(0, cursor), { ctrl: true });
    else if (event.matches('enter') && onActivate) activate(Math.max(0, cursor));
    else if (event.matches('ctrl+a') && selectionMode === 'multiple') selection.selectAll();
    else return false;
    return true;
  };

  const scrollSideways = (event: MouseEvent): void => {
    const steps = event.deltaX || (event.shift ? event.deltaY : 0);
    if (steps !== 0 && layout.scrollBy(steps * WHEEL_STEP)) event.preventDefault();
  };

  const renderRow = (position: number): ReactElement => {
    const isSelected = selection.selected.has(shown.keyAt(position));
    const handlers = {
      onContextMenu: () => isSelected || selection.pick(position, {}),
      onClick: (event: MouseEvent) => {
        selection.pick(position, event);
        if (event.clickCount === 2 && !event.ctrl && !event.shift) activate(position);
      },
    };
    return (
      <TableRow
        {...{ layout, isSelected, isDisabled }}
        {...(isDisabled ? {} : handlers)}
        row={rowAt(position)}
        hasCursor={position === Math.max(0, cursor)}
        isTableFocused={isFocused}
      />
    );
  };

  return (
    <CollectionFrame
      {...frame}
      {...{ control, emptyText }}
      listRef={list}
      count={shown.count}
      renderItem={renderRow}
      getKey={shown.keyAt}
      aria-role="table"
      aria-state={{ multiselectable: selectionMode === 'multiple' }}
      onWheel={scrollSideways}
      onKeyDown={(event) => {
        if (actOnRows(event) || actOnColumns(event)) event.preventDefault();
      }}
      header={
        <Box
          ref={header}
          flexShrink={0}
          paddingLeft={GUTTER}
          borderStyle="single"
          borderColor={theme.border}
          borderDimColor={isDisabled}
          borderTop={false}
          borderLeft={false}
          borderRight={false}
        >
          <Box flexGrow={1} overflow="hidden">
            <TableHeader {...{ layout, sort, isFocused, isDisabled }} onSort={sortBy} />
          </Box>
        </Box>
      }
    />
  );
}
