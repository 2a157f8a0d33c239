import { measureText } from 'inkpaw';
import { isValidElement, type ReactNode } from 'react';
import { clamp } from './list-measurement.ts';

/** One column of a `Table`. */
export interface TableColumn<Row> {
  /** Identifies the column, and names the property of a row that it shows unless it has `getValue`. */
  readonly key: string;
  /** Its heading; the key by default. */
  readonly label?: string;
  /** In cells. Without it the column fits the first rows, and shares the room that is left. */
  readonly width?: number;
  /** The least that sharing or resizing leaves it; 3 by default. */
  readonly minWidth?: number;
  /** By default numbers are on the right, and the rest on the left. */
  readonly align?: 'left' | 'right';
  /** Wraps long text, making its row higher, rather than cutting it. */
  readonly wrap?: boolean;
  /** Whether the user can sort by it; true by default. */
  readonly sortable?: boolean;
  /** The value to show and to sort by. */
  readonly getValue?: (row: Row) => unknown;
  /** Draws a cell: text, which takes the row's look, or any other element, which fills the column. */
  readonly render?: (row: Row, state: { readonly isSelected: boolean }) => ReactNode;
  /** Orders two rows, ascending. */
  readonly compare?: (a: Row, b: Row) => number;
}

/** A column with its defaults filled in. Its `width` is what it would like. */
export interface Column<Row> extends TableColumn<Row> {
  readonly label: string;
  readonly width: number;
  readonly minWidth: number;
  readonly align: 'left' | 'right';
  readonly isFixed: boolean;
  readonly isAlignGiven: boolean;
}

/** The cells between two columns, with the header's handle in the middle. */
export const COLUMN_GAP = 3;
/** The cells that a heading keeps for the sort arrow. */
const ARROW_WIDTH = 2;
/** Rather than squeeze a column below this, the table scrolls sideways. */
const READABLE_WIDTH = 8;
/** What a column of boxes, which are not measured, asks for: enough for a bar or a button. */
const BOX_WIDTH = 12;
const SAMPLED_ROWS = 100;

export function cellValue<Row>(column: TableColumn<Row>, row: Row): unknown {
  return column.getValue ? column.getValue(row) : (row as Record<string, unknown> | undefined)?.[column.key];
}

export function cellContent<Row>(column: TableColumn<Row>, row: Row, isSelected: boolean): ReactNode {
  if (column.render) return column.render(row, { isSelected });
  const value = cellValue(column, row);
  if (isValidElement(value)) return value;
  const text = valueText(value);
  return column.wrap ? text : text.replace(/\r?\n/g, ' ');
}

function valueText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  return isValidElement(value) ? '' : String(value ?? '');
}

/** Fills in defaults, judging by the first rows only, so that the cost does not grow with the table. */
export function describeColumns<Row>(
  columns: readonly (TableColumn<Row> | string)[],
  rows: readonly Row[],
  withBoxes: ReadonlySet<string>,
): Column<Row>[] {
  const sample = rows.slice(0, SAMPLED_ROWS);
  // Numbers tend to grow, so the last row counts too.
  if (rows.length > SAMPLED_ROWS) sample.push(...rows.slice(-1));
  const keys = new Set<string>();
  return columns.map((given) => {
    const column: TableColumn<Row> = typeof given === 'string' ? { key: given } : given;
    const { key, label = key, width, minWidth = 3 } = column;
    if (keys.has(key)) throw new Error(`Two columns of a Table have the key "${key}".`);
    keys.add(key);
    const measure = (row: Row): number => {
      const content = cellContent(column, row, false);
      return measureText(typeof content === 'string' ? content : valueText(cellValue(column, row))).width;
    };
    const type = typeof sample.map((row) => cellValue(column, row)).find((value) => value != null);
    const hasBoxes = withBoxes.has(key);
    const least = Math.max(minWidth, measureText(label).width + ARROW_WIDTH, hasBoxes ? BOX_WIDTH : 0);
    return {
      ...column,
      label,
      minWidth: Math.min(minWidth, width ?? Infinity),
      width: width ?? Math.max(least, ...sample.map(measure)),
      align: column.align ?? (!hasBoxes && (type === 'number' || type === 'bigint') ? 'right' : 'left'),
      isFixed: width !== undefined,
      isAlignGiven: column.align !== undefined,
    };
  });
}

export const totalWidth = (columns: readonly { readonly width: number }[]): number =>
  columns.reduce((sum, { width }) => sum + width, Math.max(0, columns.length - 1) * COLUMN_GAP);

/** Flexible text columns share the spare room, or give up what is lacking, widest first. Numbers are not cut. */
export function fitColumns<Row>(
  columns: readonly Column<Row>[],
  room: number,
  resized: ReadonlyMap<string, number>,
): Column<Row>[] {
  const fitted = columns.map((column) => ({ ...column, width: resized.get(column.key) ?? column.width }));
  const flexible = fitted.filter(
    ({ key, isFixed, align }) => !isFixed && !resized.has(key) && align === 'left',
  );
  for (const column of flexible) column.width = clamp(room, column.minWidth, column.width);
  let spare = room - totalWidth(fitted);
  for (const [at, column] of flexible.entries()) {
    const share = Math.max(0, Math.ceil(spare / (flexible.length - at)));
    column.width += share;
    spare -= share;
  }
  for (; spare < 0; spare++) {
    const [widest] = flexible
      .filter(({ width, minWidth }) => width > Math.max(minWidth, READABLE_WIDTH))
      .sort((a, b) => b.width - a.width);
    if (!widest) break;
    widest.width--;
  }
  return fitted;
}
