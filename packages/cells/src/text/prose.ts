/*
 * `wrap="prose"`. A row takes all that fits, then gives back what follows its last break opportunity.
 * Only the ends of rows are classified, so the cost is that of the rows, in any script.
 *
 *   start        end  next   limit
 *   ↓              ↓  ↓        ↓
 *   The quick brown   foxhound│s jump       the spaces from `end` to `next` are dropped
 */
import { DICTIONARY_CONTEXT, wordStarts } from './dictionary.ts';
import { widthBetween } from './grapheme.ts';
import { advance, type Line } from './line.ts';
import { breakBefore, isSpaceAt } from './line-break.ts';
import { graphemeEnd, type StyledText, type TextRange } from './styled-text.ts';

/** Adds the rows of one source line, or of the rest of it. `columns` is a whole number, 1 or more. */
export function breakProse(text: StyledText<unknown>, line: TextRange, columns: number, rows: Line[]): void {
  const { widths } = text;
  for (let start = line.start; start < line.end; ) {
    let limit = advance(widths, start, line.end, columns);
    if (limit === line.end) {
      rows.push({ start, end: limit, width: widthBetween(widths, start, limit), elided: undefined });
      return;
    }
    // A wide character in a single column overflows, since it must go somewhere.
    if (limit === start) limit = graphemeEnd(text, start);
    while (isSpaceAt(text, limit)) limit++;
    const { next, horizon } =
      limit === line.end ? { next: limit, horizon: limit + 1 } : lastBreak(text, start, limit, line.end);
    let end = next;
    while (end > start && isSpaceAt(text, end - 1)) end--;
    const width = widthBetween(widths, start, end);
    rows.push({ start, end, width, elided: undefined, softBreak: { next, horizon } });
    start = next;
  }
}

/** Where the next row starts: at the last opportunity, or else at the last space, or else at `limit`. */
function lastBreak(
  text: StyledText<unknown>,
  start: number,
  limit: number,
  lineEnd: number,
): NonNullable<Line['softBreak']> {
  let horizon = graphemeEnd(text, graphemeEnd(text, limit)) + 2;
  let words: number[] | undefined;
  let afterSpace: number | undefined;
  for (let next = limit; next > start; next--) {
    if (text.widths?.[next] === 0) continue;
    const verdict = breakBefore(text, start, next);
    if (verdict === 'ask-dictionary' && !words) {
      words = wordStarts(text.text, start, Math.min(lineEnd, limit + DICTIONARY_CONTEXT));
      horizon = Math.max(horizon, limit + DICTIONARY_CONTEXT);
    }
    if (verdict === true || (verdict && words?.includes(next))) return { next, horizon };
    if (isSpaceAt(text, next - 1) && !isSpaceAt(text, next)) afterSpace ??= next;
  }
  return { next: afterSpace ?? limit, horizon };
}
