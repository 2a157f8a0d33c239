import { type Excerpt, type FileChange, type Hunk, withoutEnding } from './changes.ts';

/** One line of one version. */
export interface DiffLine {
  readonly change: 'added' | 'removed' | 'same';
  /** Without its ending, unless that is what changed. */
  readonly text: string;
  readonly oldNumber?: number;
  readonly newNumber?: number;
  /** Where it is, for highlighting. */
  readonly path: string | undefined;
  readonly excerpt: Excerpt;
  readonly index: number;
  /** The text of the line that it replaced, or that replaced it. */
  readonly counterpart?: string;
}

/** Unchanged lines that are not shown. */
export interface Fold {
  readonly kind: 'fold';
  readonly id: string;
  readonly count: number;
}

export type DiffRow =
  | { readonly kind: 'file'; readonly file: FileChange; readonly isFirst: boolean }
  | { readonly kind: 'note'; readonly text: string; readonly side?: 'left' | 'right' }
  | { readonly kind: 'line'; readonly line: DiffLine }
  | { readonly kind: 'pair'; readonly left?: DiffLine; readonly right?: DiffLine }
  | Fold;

export interface RowOptions {
  readonly isSplit: boolean;
  /** The unchanged lines to show on each side of a change. */
  readonly context: number;
  /** The ids of the folds that have been opened. */
  readonly opened: ReadonlySet<string>;
}

/** A fold takes a row itself, so it must hide more than one. */
const LEAST_FOLDED = 2;
const NO_NEWLINE = '\\ No newline at end of file';

/** Lines that are the same in both versions, and then those that differ. */
interface Run {
  readonly old: number;
  readonly next: number;
  readonly same: number;
  readonly removed: number;
  readonly added: number;
}

function runsOf({ before, after, matches }: Hunk): Run[] {
  const runs: Run[] = [];
  let [old, next, same] = [0, 0, 0];
  for (const [oldAt, nextAt] of matches) {
    if (oldAt > old + same || nextAt > next + same) {
      runs.push({ old, next, same, removed: oldAt - old - same, added: nextAt - next - same });
      [old, next, same] = [oldAt, nextAt, 0];
    }
    same++;
  }
  runs.push({
    old,
    next,
    same,
    removed: before.lines.length - old - same,
    added: after.lines.length - next - same,
  });
  return runs;
}

/** Two lines that differ in their endings would look alike, so there the carriage return shows. */
function shownText(line: string, other: string | undefined): string {
  const showsReturn = line.endsWith('\r\n') && other?.endsWith('\n') && !other.endsWith('\r\n');
  return withoutEnding(line) + (showsReturn ? '\r' : '');
}

function* changedRows(
  { before, after }: Hunk,
  run: Run,
  path: string | undefined,
  isSplit: boolean,
): Generator<DiffRow> {
  const [old, next] = [run.old + run.same, run.next + run.same];
  const removed = before.lines.slice(old, old + run.removed);
  const added = after.lines.slice(next, next + run.added);
  const toLines = (
    change: 'removed' | 'added',
    excerpt: Excerpt,
    first: number,
    lines: string[],
    others: string[],
  ) =>
    lines.map((line, at): DiffLine => {
      const other = others[at];
      const number = excerpt.start + first + at;
      return {
        change,
        text: shownText(line, other),
        oldNumber: change === 'removed' ? number : undefined,
        newNumber: change === 'added' ? number : undefined,
        path,
        excerpt,
        index: first + at,
        counterpart: other === undefined ? undefined : shownText(other, line),
      };
    });
  const left = toLines('removed', before, old, removed, added);
  const right = toLines('added', after, next, added, removed);
  // Where neither version ends with a newline, that is no change and not worth a row.
  const [oldIsBare, newIsBare] = [removed, added].map((lines) => lines.at(-1)?.endsWith('\n') === false);
  const leftNote: DiffRow[] =
    oldIsBare && !newIsBare ? [{ kind: 'note', text: NO_NEWLINE, side: 'left' }] : [];
  const rightNote: DiffRow[] =
    newIsBare && !oldIsBare && before.lines.length > 0
      ? [{ kind: 'note', text: NO_NEWLINE, side: 'right' }]
      : [];
  if (isSplit) {
    for (let at = 0; at < Math.max(left.length, right.length); at++)
      yield { kind: 'pair', left: left[at], right: right[at] };
    yield* leftNote;
  } else {
    for (const line of left) yield { kind: 'line', line };
    yield* leftNote;
    for (const line of right) yield { kind: 'line', line };
  }
  yield* rightNote;
}

function sameRow(
  { before, after }: Hunk,
  old: number,
  index: number,
  path: string | undefined,
  isSplit: boolean,
): DiffRow {
  const line: DiffLine = {
    change: 'same',
    text: withoutEnding(after.lines[index] ?? ''),
    oldNumber: before.start + old,
    newNumber: after.start + index,
    path,
    excerpt: after,
    index,
  };
  return isSplit ? { kind: 'pair', left: line, right: line } : { kind: 'line', line };
}

function* hunkRows(
  hunk: Hunk,
  path: string | undefined,
  name: string,
  options: RowOptions,
): Generator<DiffRow> {
  const { isSplit, context, opened } = options;
  if (hunk.header) yield { kind: 'note', text: hunk.header };
  for (const [position, run] of runsOf(hunk).entries()) {
    const id = `${name}:${run.old}`;
    const foldStart = position === 0 ? 0 : context;
    const count = run.same - foldStart - (run.removed + run.added === 0 ? 0 : context);
    for (let at = 0; at < run.same; at++) {
      if (at === foldStart && count >= LEAST_FOLDED && !opened.has(id)) {
        yield { kind: 'fold', id, count };
        at += count - 1;
      } else yield sameRow(hunk, run.old + at, run.next + at, path, isSplit);
    }
    yield* changedRows(hunk, run, path, isSplit);
  }
}

/** What a diff shows, from top to bottom. */
export function buildRows(files: readonly FileChange[], options: RowOptions): DiffRow[] {
  const rows: DiffRow[] = [];
  for (const [position, file] of files.entries()) {
    if (file.path !== undefined || file.notes.length > 0)
      rows.push({ kind: 'file', file, isFirst: position === 0 });
    for (const [index, hunk] of file.hunks.entries()) {
      for (const row of hunkRows(hunk, file.path, `${position}:${index}`, options)) rows.push(row);
    }
  }
  return rows.length > 0 ? rows : [{ kind: 'note', text: 'No changes' }];
}
