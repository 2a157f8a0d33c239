/** What a column's cells need. */
export interface ColumnSize {
  /** The cells that its longest text takes on one line. */
  readonly text: number;
  /** The cells that its longest word takes. */
  readonly word: number;
}

export interface TableLayout {
  readonly widths: readonly number[];
  readonly gap: number;
}

/** A word longer than this, such as an address, is broken sooner than the table is given up. */
const LONG_WORD = 20;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * Widens columns from `least` towards `most` until the room is used up. Each cell goes where it saves the most
 * rows, so short columns soon stop wrapping, and a column of sentences gets the rest.
 */
function share(least: readonly number[], most: readonly number[], room: number): number[] {
  if (sum(most) <= room) return [...most];
  const widths = [...least];
  for (let left = room - sum(least); left > 0; left--) {
    const savings = most.map((text, column) => {
      const width = widths[column] ?? text;
      return width < text ? text / width - text / (width + 1) : 0;
    });
    const column = savings.indexOf(Math.max(...savings));
    widths[column] = (widths[column] ?? 0) + 1;
  }
  return widths;
}

/**
 * Column widths that keep words whole. Text wraps first, then the gaps narrow, and then very long words break.
 * Undefined if even that does not fit.
 */
export function fitColumns(columns: readonly ColumnSize[], room: number): TableLayout | undefined {
  const texts = columns.map(({ text }) => text);
  const words = columns.map(({ word }) => word);
  const shortened = words.map((word) => Math.min(word, LONG_WORD));
  const attempts = [
    { least: words, most: texts, gap: 2 },
    { least: words, most: texts, gap: 1 },
    { least: shortened, most: texts, gap: 2 },
    { least: shortened, most: texts, gap: 1 },
  ];
  for (const { least, most, gap } of attempts) {
    const left = room - gap * (columns.length - 1);
    if (sum(least) <= left) return { widths: share(least, most, left), gap };
  }
  return undefined;
}

/** The sources of a row's cells. Cells beyond the last column join it, rather than being lost. */
export function splitCells(line: string, columns = Infinity): string[] {
  const inner = line
    .trim()
    .replace(/^\|/, '')
    .replace(/(?<!\\)\|$/, '');
  let cells = inner.split(/(?<!\\)\|/);
  if (cells.length > columns) {
    // Writers forget to escape the pipes inside code.
    cells = inner.replace(/`[^`]+`/g, (code) => code.replace(/(?<!\\)\|/g, '\\|')).split(/(?<!\\)\|/);
    if (cells.length > columns) cells.push(cells.splice(columns - 1).join('|'));
  }
  return cells.map((cell) => cell.trim().replaceAll('\\|', '|'));
}
