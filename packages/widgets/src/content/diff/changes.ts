import { type Match, matchItems } from './match.ts';

/** Consecutive lines of one version of a file. Each keeps its ending, if it has one. */
export interface Excerpt {
  readonly lines: readonly string[];
  /** The number of the first. */
  readonly start: number;
}

/** A part of a file in both versions, and which of their lines are the same. */
export interface Hunk {
  /** The patch's `@@` line. */
  readonly header?: string;
  readonly before: Excerpt;
  readonly after: Excerpt;
  readonly matches: readonly Match[];
}

export interface FileChange {
  /** Absent for two texts, and for a patch of bare hunks. */
  readonly path?: string;
  /** The path before a rename or a copy. */
  readonly oldPath?: string;
  /** What happened to it besides its lines, such as `renamed` or `binary`. */
  readonly notes: readonly string[];
  readonly hunks: readonly Hunk[];
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Two texts as one hunk that holds all of both. */
export function compareTexts(oldText: string, newText: string): FileChange {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const matches = matchItems(before, after);
  return {
    notes: [],
    hunks: [{ before: { lines: before, start: 1 }, after: { lines: after, start: 1 }, matches }],
  };
}

export const withoutEnding = (line: string): string =>
  line.endsWith('\n') ? line.slice(0, line.endsWith('\r\n') ? -2 : -1) : line;
