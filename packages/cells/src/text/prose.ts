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
import { graphemeEnd, graphemeStart, type StyledText, type TextRange } from './styled-text.ts';

type Text = StyledText<unknown>;
type SoftBreak = NonNullable<Line['softBreak']>;

/** Adds the rows of one source line, or of the rest of it. `columns` is a whole number, 1 or more. */
export function breakProse(text: Text, line: TextRange, columns: number, rows: Line[]): void {
  const { widths } = text;
  for (let start = line.start; start < line.end; ) {
    let limit = advance(widths, start, line.end, columns);
    if (limit === line.end) {
      rows.push({ start, end: limit, width: widthBetween(widths, start, limit), elided: undefined });
      return;
    }
    // A wide character in a single column overflows, since it must go somewhere.
    limit = skipSpaces(text, limit === start ? graphemeEnd(text, start) : limit);
    const softBreak =
      limit === line.end
        ? { next: limit, horizon: limit + 1 }
        : keepPathWhole(text, { start, end: line.end }, columns, lastBreak(text, start, limit, line.end));
    let end = softBreak.next;
    while (end > start && isSpaceAt(text, end - 1)) end--;
    rows.push({ start, end, width: widthBetween(widths, start, end), elided: undefined, softBreak });
    start = softBreak.next;
  }
}

function skipSpaces(text: Text, offset: number): number {
  let end = offset;
  while (isSpaceAt(text, end)) end++;
  return end;
}

/**
 * Moves a break out of a path or an address that the next row can hold whole. A terminal lets the user
 * click one, or select it by a double click, only while it is on one row.
 */
function keepPathWhole(text: Text, rest: TextRange, columns: number, found: SoftBreak): SoftBreak {
  // Latin, Greek and Cyrillic, with their marks. A path in another script breaks as that script does.
  const isInWord = (offset: number): boolean => {
    const code = text.text.charCodeAt(offset);
    return code > 0x20 && code < 0x530;
  };
  let [start, end] = [found.next, found.next];
  while (start > rest.start && isInWord(start - 1)) start--;
  start = graphemeStart(text, start);
  if (start === rest.start || start === found.next || !isInWord(end)) return found;
  for (let cells = 0; cells <= columns && isInWord(end); end++)
    cells += widthBetween(text.widths, end, end + 1);
  const kept = { next: found.next, horizon: Math.max(found.horizon, end + 1) };
  if (!text.text.slice(start, end).includes('/')) return kept;

  const earlier = lastBreak(text, rest.start, start, rest.end);
  const limit = skipSpaces(text, advance(text.widths, earlier.next, rest.end, columns));
  const following =
    limit === rest.end ? { next: limit, horizon: limit + 1 } : lastBreak(text, earlier.next, limit, rest.end);
  const fits = following.next >= end && breakBefore(text, rest.start, earlier.next) !== false;
  const horizon = Math.max(kept.horizon, earlier.horizon, following.horizon);
  return { next: fits ? earlier.next : found.next, horizon };
}

const isAsciiLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

/** The commonest place of all, where no rule allows a break. */
const isInAsciiWord = ({ text }: Text, offset: number): boolean =>
  isAsciiLetter(text.charCodeAt(offset)) && isAsciiLetter(text.charCodeAt(offset - 1));

/** Where the next row starts: at the last opportunity, or else at the last space, or else at `limit`. */
function lastBreak(text: Text, start: number, limit: number, lineEnd: number): SoftBreak {
  let horizon = graphemeEnd(text, graphemeEnd(text, limit)) + 2;
  let words: number[] | undefined;
  let afterSpace: number | undefined;
  // A break after the indentation leaves a blank row, which is worse than cutting a word that long.
  const indentEnd = skipSpaces(text, start);
  const earliest = indentEnd - start < limit - indentEnd ? indentEnd : start;
  for (let next = limit; next > earliest; next--) {
    if (text.widths?.[next] === 0 || isInAsciiWord(text, next)) continue;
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
