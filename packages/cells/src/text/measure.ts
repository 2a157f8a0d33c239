/*
 * Text is measured once, into a table with one entry for each UTF-16 unit: the cells of the grapheme that
 * starts there, or 0 inside one. Wrapping, drawing and hit testing then add up entries and never segment.
 *
 *   text     a   你   e   ◌́   \n
 *   widths   1   2    1   0   UNSEEN
 *
 * ASCII has no table, since an offset is then a column. Text that only grew keeps its old entries.
 */
import type { Style } from '../style.ts';
import type { AmbiguousWidth } from './code-point.ts';
import { measureGraphemes, widthBetween } from './grapheme.ts';
import { wellFormed } from './sanitize.ts';
import type { Run, StyledText, TextRange } from './styled-text.ts';

const TAB_STOP = 8;
const NON_ASCII = /[^\x00-\x7f]/;

/** Finishes parsed text: mends its surrogates, expands its tabs and measures it. */
export function measure<Owner>(
  parsed: string,
  parsedRuns: readonly Run<Owner>[],
  base: Style,
  ambiguousWidth: AmbiguousWidth,
  previous?: StyledText<unknown>,
): StyledText<Owner> {
  const isAscii = !NON_ASCII.test(parsed);
  let text = isAscii ? parsed : wellFormed(parsed);
  const known = previous?.widths && text.startsWith(previous.text) ? previous.widths : undefined;
  let widths = isAscii ? undefined : measureGraphemes(text, ambiguousWidth, known);
  let runs = parsedRuns;
  let tabs: TextRange[] | undefined;
  if (text.includes('\t')) {
    [text, tabs] = expandTabs(text, widths);
    runs = shiftRuns(runs, tabs);
    widths &&= measureGraphemes(text, ambiguousWidth);
  }
  const { width, height } = extentOf(text, widths);
  return { text, width, height, runs, base, widths, tabs, ambiguousWidth };
}

/** The width of the widest source line, and the number of them. */
export function extentOf(text: string, widths: Uint8Array | undefined): { width: number; height: number } {
  let width = 0;
  let height = 0;
  for (let start = 0; text && start <= text.length; height++) {
    const end = lineEnd(text, start);
    width = Math.max(width, widthBetween(widths, start, end));
    start = end + 1;
  }
  return { width, height };
}

/** The offset of the next newline, or the end of the text. */
export function lineEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

function expandTabs(text: string, widths: Uint8Array | undefined): [string, TextRange[]] {
  const tabs: TextRange[] = [];
  let previous = 0;
  let growth = 0;
  const expanded = text.replace(/[\t\n]/g, (character: string, offset: number) => {
    const size = TAB_STOP - (widthBetween(widths, previous, offset) % TAB_STOP);
    previous = offset + 1;
    if (character === '\n') return character;
    tabs.push({ start: offset + growth, end: offset + growth + size });
    growth += size - 1;
    return ' '.repeat(size);
  });
  return [expanded, tabs];
}

function shiftRuns<Owner>(runs: readonly Run<Owner>[], tabs: readonly TextRange[]): Run<Owner>[] {
  let next = 0;
  let growth = 0;
  return runs.map((run) => {
    for (let tab = tabs[next]; tab && tab.start < run.end + growth; tab = tabs[++next]) {
      growth += tab.end - tab.start - 1;
    }
    return { ...run, end: run.end + growth };
  });
}
