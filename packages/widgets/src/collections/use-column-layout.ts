import { useMemo, useState } from 'react';
import { clamp } from './list-measurement.ts';
import {
  COLUMN_GAP,
  type Column,
  describeColumns,
  fitColumns,
  type TableColumn,
  totalWidth,
} from './table-columns.ts';

export interface ColumnLayout<Row> {
  readonly columns: readonly Column<Row>[];
  /** How far the columns are scrolled to the left, when they are wider than the table. */
  readonly shift: number;
  /** The column that keys act on, once the user has chosen one. */
  readonly active: number | undefined;
  activate(index: number): void;
  /** A cell of this column has turned out to be a box, so its value says nothing of its width. */
  noteBox(key: string): void;
  /** With no width, the column goes back to its own. */
  resize(index: number, width?: number): void;
  /** Returns whether there was anywhere to go. */
  scrollBy(cells: number): boolean;
}

/** The widths and the sideways position of a table's columns, in `room` cells. */
export function useColumnLayout<Row>(
  given: readonly (TableColumn<Row> | string)[],
  rows: readonly Row[],
  room: number,
  onResize: ((key: string, width: number) => void) | undefined,
): ColumnLayout<Row> {
  const [withBoxes, setWithBoxes] = useState<ReadonlySet<string>>(new Set());
  const described = useMemo(() => describeColumns(given, rows, withBoxes), [given, rows, withBoxes]);
  const [resized, setResized] = useState<ReadonlyMap<string, number>>(new Map());
  const [wantedShift, setShift] = useState(0);
  const [activeKey, setActiveKey] = useState<string>();
  const columns = fitColumns(described, room, resized);
  const mostShift = Math.max(0, totalWidth(columns) - room);
  const shift = Math.min(wantedShift, mostShift);
  const active = columns.findIndex(({ key }) => key === activeKey);
  return {
    columns,
    shift,
    active: active < 0 ? undefined : active,
    activate(index) {
      const column = columns[index];
      if (!column) return;
      const left = index === 0 ? 0 : totalWidth(columns.slice(0, index)) + COLUMN_GAP;
      setActiveKey(column.key);
      setShift(Math.min(left, Math.max(shift, left + column.width - room)));
    },
    noteBox(key) {
      if (!withBoxes.has(key)) setWithBoxes((old) => new Set([...old, key]));
    },
    resize(index, wanted) {
      const column = columns[index];
      if (!column) return;
      const width = Math.max(column.minWidth, wanted ?? described[index]?.width ?? 0);
      if (width === column.width) return;
      // The columns before it keep their widths, so that the handle stays under the pointer.
      const before = columns.slice(0, index).map((other) => [other.key, other.width] as const);
      setResized(new Map([...resized, ...before, [column.key, width]]));
      onResize?.(column.key, width);
    },
    scrollBy(cells) {
      setShift((old) => clamp(Math.min(old, mostShift) + cells, 0, mostShift));
      return clamp(shift + cells, 0, mostShift) !== shift;
    },
  };
}
