/** Neighbouring cells of one row that look alike. Positions are 0-based, and `to` is the last cell. */
export interface StyleRun {
  readonly row: number;
  readonly from: number;
  readonly to: number;
  /** Such as `bold color=red`. */
  readonly style: string;
}

/** What a snapshot holds. */
export interface Screen {
  readonly columns: number;
  readonly rows: number;
  /** `x,y`, if the cursor shows. */
  readonly cursor: string | undefined;
  /** Without trailing spaces or trailing blank rows. */
  readonly lines: readonly string[];
  readonly styles: readonly StyleRun[];
}

export function trimLines(lines: readonly string[]): string[] {
  const trimmed = lines.map((line) => line.replace(/ +$/, ''));
  return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
}

export const formatRun = ({ row, from, to, style }: StyleRun): string =>
  `row ${row}, ${from}-${to}: ${style}`;
