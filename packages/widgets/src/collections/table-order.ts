import { LazyOrder } from './lazy-order.ts';
import { cellValue, type TableColumn } from './table-columns.ts';

/** The column that a `Table` is sorted by. */
export interface TableSort {
  readonly key: string;
  readonly direction: 'ascending' | 'descending';
}

/** A click on a heading goes from ascending to descending, and then back to the rows' own order. */
export function nextSort(sort: TableSort | null, key: string): TableSort | null {
  if (sort?.key !== key) return { key, direction: 'ascending' };
  return sort.direction === 'ascending' ? { key, direction: 'descending' } : null;
}

type SortKey = number | bigint | string | undefined;

function sortKey(value: unknown): SortKey {
  const plain = value instanceof Date || typeof value === 'boolean' ? Number(value) : value;
  if (plain === undefined || plain === null || plain === '' || Number.isNaN(plain)) return undefined;
  return typeof plain === 'number' || typeof plain === 'bigint' ? plain : String(plain);
}

/** Compares rows by index: numbers first, then text as people order it, and blanks last either way. */
function byValue<Row>(
  rows: readonly Row[],
  column: TableColumn<Row>,
  sign: number,
): (a: number, b: number) => number {
  const keys = Array.from(rows, (row) => sortKey(cellValue(column, row)));
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return (first, second) => {
    const [a, b] = [keys[first], keys[second]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a === 'string') return sign * (typeof b === 'string' ? compare(a, b) : 1);
    return sign * (typeof b === 'string' || a < b ? -1 : Number(a > b));
  };
}

/** The indexes of the rows in sorted order. Equal rows keep their own. */
export function sortOrder<Row>(
  rows: readonly Row[],
  column: TableColumn<Row>,
  direction: TableSort['direction'],
): LazyOrder {
  const sign = direction === 'ascending' ? 1 : -1;
  const { compare } = column;
  return new LazyOrder(
    rows.length,
    compare ? (a, b) => sign * compare(rows[a] as Row, rows[b] as Row) : byValue(rows, column, sign),
  );
}
