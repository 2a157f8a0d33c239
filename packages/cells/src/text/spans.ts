import { PLAIN, type Style } from '../style.ts';
import { changesBetween, settingOf } from './attributes.ts';
import type { Line } from './line.ts';
import { Pen } from './pen.ts';
import { graphemeEnd, indexAt, type StyledText, type TextRange } from './styled-text.ts';

/** Whole graphemes of one line in one style, or the line's ellipsis. */
export interface Span extends TextRange {
  readonly style: Style;
  readonly isEllipsis: boolean;
}

/** What a line shows, from left to right. */
export function spansOf(text: StyledText<unknown>, line: Line): Span[] {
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
    spans.push({ ...elided, style: styleFor(ellipsisStyle(text, line, elided)), isEllipsis: true });
    add(elided.end, end);
  }
  return spans;
}

/** An ellipsis at either end looks like its neighbour; between two, or alone, it has no style of its own. */
function ellipsisStyle({ runs }: StyledText<unknown>, line: Line, elided: TextRange): Style {
  const hasHead = elided.start > line.start;
  if (hasHead === elided.end < line.end) return PLAIN;
  return runs[indexAt(runs, hasHead ? elided.start - 1 : elided.end)]?.inner ?? PLAIN;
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
