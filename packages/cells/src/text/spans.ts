import { PLAIN, restyle, type Style } from '../style.ts';
import { changesBetween, settingOf } from './attributes.ts';
import type { Elision, Line } from './line.ts';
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
  const styleFor = lineStyler(text.base);
  const add = (from: number, to: number): void => {
    for (let offset = from, index = indexAt(runs, from); offset < to; index++) {
      const run = runs[index];
      if (!run) return;
      // A grapheme takes the style of its first character.
      const stop = Math.min(to, graphemeEnd(text, run.end - 1));
      if (stop > offset)
        spans.push({ start: offset, end: stop, style: styleFor(run.inner), isEllipsis: false });
      offset = stop;
    }
  };
  add(start, elided?.start ?? end);
  if (elided) {
    spans.push({ ...elided, style: styleFor(ellipsisStyle(text, elided)), isEllipsis: true });
    add(elided.end, end);
  }
  return spans;
}

/** As in Ink, an ellipsis looks like its neighbour but is no part of its link. */
function ellipsisStyle({ runs }: StyledText<unknown>, { neighbour }: Elision): Style {
  const run = neighbour === undefined ? undefined : runs[indexAt(runs, neighbour)];
  return run ? restyle(run.inner, { link: '' }) : PLAIN;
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
