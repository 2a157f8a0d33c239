import { useMemo, useState } from 'react';
import { useValue, type ValueProps } from '../state/use-value.ts';

export type RowKey = string | number;

export type SelectionMode = 'none' | 'single' | 'multiple';

/** A table's rows in the order shown. It must be new only when that order is. */
export interface ShownRows {
  readonly count: number;
  keyAt(position: number): RowKey;
  /** -1 if no row has the key. */
  positionOf(key: RowKey): number;
  /** In the rows' own order, which takes no sorting. */
  allKeys(): RowKey[];
}

/** A row, and where it was last seen, which spares a search for as long as it stays there. */
interface Mark {
  readonly key: RowKey;
  readonly position: number;
}

export interface RowSelection {
  readonly selected: ReadonlySet<RowKey>;
  /** The position of the row that keys act on, or -1. */
  readonly cursor: number;
  /** Goes to a row: alone, from the anchor with Shift, and adding to the selection with Ctrl. */
  pick(position: number, modifiers: { readonly shift?: boolean; readonly ctrl?: boolean }): void;
  /** Goes to a row and leaves the selection as it is. */
  visit(position: number): void;
  selectAll(): void;
}

const NONE: readonly RowKey[] = [];

function find(mark: Mark | undefined, rows: ShownRows): number {
  if (!mark) return -1;
  if (mark.position < rows.count && rows.keyAt(mark.position) === mark.key) return mark.position;
  const position = rows.positionOf(mark.key);
  return position >= 0 ? position : Math.min(mark.position, rows.count - 1);
}

function keysBetween(from: number, to: number, rows: ShownRows): RowKey[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => rows.keyAt(Math.min(from, to) + at));
}

/** Selection as in a file manager. Rows are known by key, so it survives sorting and new data. */
export function useRowSelection(
  props: ValueProps<readonly RowKey[]>,
  mode: SelectionMode,
  rows: ShownRows,
): RowSelection {
  const [keys, setKeys] = useValue(props, NONE);
  const selected = useMemo(() => new Set(mode === 'none' ? NONE : keys), [keys, mode]);
  const first = keys[0] === undefined ? undefined : { key: keys[0], position: 0 };
  const [cursorMark, setCursorMark] = useState<Mark | undefined>(first);
  const [anchorMark, setAnchorMark] = useState<Mark | undefined>(first);
  const cursor = useMemo(() => find(cursorMark, rows), [cursorMark, rows]);

  const markAt = (position: number): Mark => ({ key: rows.keyAt(position), position });
  const change = (next: readonly RowKey[]): void => {
    const isSame = next.length === selected.size && next.every((key) => selected.has(key));
    if (mode !== 'none' && !isSame) setKeys(next);
  };
  return {
    selected,
    cursor,
    visit: (position) => setCursorMark(markAt(position)),
    selectAll: () => change(rows.allKeys()),
    pick(position, { shift, ctrl }) {
      const mark = markAt(position);
      setCursorMark(mark);
      const anchor = shift && mode === 'multiple' ? find(anchorMark, rows) : -1;
      if (anchor >= 0) {
        const range = keysBetween(anchor, position, rows);
        return change(ctrl ? [...new Set([...keys, ...range])] : range);
      }
      setAnchorMark(mark);
      if (ctrl && selected.has(mark.key)) change(keys.filter((key) => key !== mark.key));
      else change(ctrl && mode === 'multiple' ? [...keys, mark.key] : [mark.key]);
    },
  };
}
