import { PLAIN, restyle, type Style } from '../style.ts';
import { changesBetween, settingOf } from './attributes.ts';
import type { Line } from './line.ts';
import { Pen } from './pen.ts';
import { graphemeEnd, indexAt, type StyledText, type TextRange } from './styled-text.ts';

/** Whole graphemes of one line in one style, or the line's ellipsis. */
export interface Span extends TextRange {
  readonly style: Style;
  readonly isEllipsis: boolean;
}

/** The text is kept too, since lines may be reused for the same characters in other styles. */
const known = new WeakMap<Line, { text: StyledText<unknown>; spans: readonly Span[] }>();

/** What a line shows, from left to right. */
export function spansOf(text: StyledText<unknown>, line: Line): readonly Span[] {
  const entry = known.get(line);
  if (entry?.text === text) return entry.spans;
  const spans = splitLine(text, line);
  known.set(line, { text, spans });
  return spans;
}

function splitLine(text: StyledText<unknown>, line: Line): Span[] {
  const { runs } = text;
  const { start, end, elided } = line;
  const spans: Span[] = [];
  const styleFor = text.isFinished ? (inner: Style) => inner : lineStyler(text.base);
  const innerOf = innerStyles(text, line);
  const add = (from: number, to: number): void => {
    for (let offset = from, index = indexAt(runs, from); offset < to; index++) {
      const run = runs[index];
      if (!run) return;
      // A grapheme takes the style of its first character.
      const stop = Math.min(to, graphemeEnd(text, run.end - 1));
      if (stop > offset)
        spans.push({ start: offset, end: stop, style: styleFor(innerOf(index)), isEllipsis: false });
      offset = stop;
    }
  };
  add(start, elided?.start ?? end);
  if (elided) {
    // As in Ink, an ellipsis looks like its neighbour but is no part of its link.
    const { neighbour } = elided;
    const inner = neighbour === undefined ? PLAIN : restyle(innerOf(indexAt(runs, neighbour)), { link: '' });
    spans.push({ ...elided, style: styleFor(inner), isEllipsis: true });
    add(elided.end, end);
  }
  return spans;
}

/** Gives the inner style of a line's run by its index, in the order that Ink's wrapping or cutting leaves. */
function innerStyles({ text, runs }: StyledText<unknown>, line: Line): (index: number) => Style {
  const first = indexAt(runs, line.start);
  const isHeadCut = line.elided !== undefined && line.elided.neighbour === line.elided.end;
  if (isHeadCut) {
    const settle = lineStyler(PLAIN);
    const settled = runs.slice(first, indexAt(runs, line.end) + 1).map((run) => settle(run.inner));
    return (index) => settled[index - first] ?? PLAIN;
  }
  const isWrapped = line.start > 0 && text[line.start - 1] !== '\n';
  const isMidRun = (runs[first - 1]?.end ?? 0) < line.start;
  return (index) => runs[index]?.[isWrapped && isMidRun && index === first ? 'reopened' : 'inner'] ?? PLAIN;
}

/**
 * Lays a line's inner styles, given from left to right, over the outermost one. Ink does so for each
 * wrapped line, so the order of the attributes depends on where the line begins.
 */
function lineStyler(base: Style): (inner: Style) => Style {
  const pen = new Pen();
  const enclosing = [base];
  let previous = PLAIN;
  pen.openAll(base);
  return (inner) => {
    const { closed, opened } = changesBetween(previous, inner);
    for (const { off } of closed) pen.close(off, enclosing);
    for (const attribute of opened) pen.open(attribute, settingOf(inner, attribute));
    previous = inner;
    return pen.style;
  };
}
