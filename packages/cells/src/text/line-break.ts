import { type BreakClass, breakClassOf } from './break-class.ts';
import { DOUBLE, traitsOf } from './code-point.ts';
import { graphemeEnd, graphemeStart, type StyledText } from './styled-text.ts';

type Text = StyledText<unknown>;

const HYPHEN_MINUS = 0x2d;

/** Whether the grapheme at an offset is a space that a break swallows. One that carries a mark is not. */
export function isSpaceAt({ text, widths }: Text, offset: number): boolean {
  const code = text.charCodeAt(offset);
  const isSpace = code === 0x20 || code === 0x3000 || (code >= 0x2000 && code <= 0x200a && code !== 0x2007);
  return isSpace && widths?.[offset + 1] !== 0;
}

const codeAt = ({ text }: Text, offset: number): number => text.codePointAt(offset) ?? 0;
const classAt = (text: Text, offset: number): BreakClass => breakClassOf(codeAt(text, offset));
const isWideAt = (text: Text, offset: number): boolean => (traitsOf(codeAt(text, offset)) & DOUBLE) !== 0;
const isBlankAt = (text: Text, offset: number): boolean =>
  codeAt(text, offset) < 0x20 || isSpaceAt(text, offset);
const isAlphanumeric = (kind: BreakClass): boolean =>
  kind === 'letter' || kind === 'digit' || kind === 'dictionary';
const isAffix = (kind: BreakClass): boolean => kind === 'prefix' || kind === 'postfix';
const isCloser = (kind: BreakClass): boolean => kind === 'closing' || kind === 'parenthesis';
const endsClause = (kind: BreakClass): boolean =>
  kind === 'exclamation' || kind === 'separator' || kind === 'slash';

/**
 * Whether a row may start with the grapheme at `offset`, by the rules of Unicode's annex 14. It reads nothing
 * before `rowStart`, so the rest of a line wraps as it would alone, and only one grapheme ahead. Between two
 * letters of Thai, only a dictionary can tell.
 */
export function breakBefore(text: Text, rowStart: number, offset: number): boolean | 'ask-dictionary' {
  if (isSpaceAt(text, offset)) return false;
  let previous = offset - 1;
  while (previous >= rowStart && isSpaceAt(text, previous)) previous--;
  if (previous < rowStart) return true;
  if (previous < offset - 1) return breaksAfterSpace(text, rowStart, graphemeStart(text, previous), offset);
  previous = graphemeStart(text, previous);
  if (classAt(text, previous) === 'dictionary' && classAt(text, offset) === 'dictionary') {
    return 'ask-dictionary';
  }
  return breaksBetween(text, rowStart, previous, offset);
}

/** A space allows a break, but for the punctuation that French and others set off: `« oui ! »`. */
function breaksAfterSpace(text: Text, rowStart: number, previous: number, offset: number): boolean {
  const after = classAt(text, offset);
  if (classAt(text, previous) === 'opening' || isCloser(after)) return false;
  const standsAlone = isBlankAt(text, graphemeEnd(text, offset));
  if (text.text[previous] === '«' && startsWord(text, rowStart, previous)) return false;
  if (text.text[offset] === '»') return isAlphanumeric(classAt(text, offset + 1)) && !standsAlone;
  // Unlike the annex, and like browsers, we let `.env` and `/usr` start a row.
  return !(endsClause(after) && standsAlone);
}

function breaksBetween(text: Text, rowStart: number, previous: number, offset: number): boolean {
  const before = classAt(text, previous);
  const after = classAt(text, offset);
  if (after === 'zero-width-space' || before === 'zero-width-space') return after !== 'zero-width-space';
  if (before === 'glue' || before === 'opening' || after === 'glue') return false;
  if (isCloser(after) || endsClause(after)) return false;
  if (after === 'nonstarter' || after === 'hyphen' || after === 'break-after') return false;
  // Quotes cling to both sides, except in Chinese, where they are brackets.
  if (before === 'quote') return '”’'.includes(text.text.charAt(previous)) && isWideAt(text, offset);
  if (after === 'quote') return '“‘'.includes(text.text.charAt(offset)) && isWideAt(text, previous);
  const opensWord = after === 'opening' && !isWideAt(text, offset);
  switch (before) {
    case 'letter':
    case 'digit':
    case 'dictionary':
      return !(isAlphanumeric(after) || isAffix(after) || opensWord);
    case 'prefix':
      return !(isAlphanumeric(after) || after === 'ideograph' || opensWord);
    case 'postfix':
      return !(isAlphanumeric(after) || opensWord);
    case 'parenthesis':
      return !(isAlphanumeric(after) || isAffix(after));
    case 'separator':
      return !isAlphanumeric(after);
    case 'ideograph':
      return after !== 'postfix';
    case 'slash':
      return after !== 'digit' && !startsWord(text, rowStart, previous);
    case 'hyphen':
      return (
        !(after === 'digit' && codeAt(text, previous) === HYPHEN_MINUS) &&
        !startsWord(text, rowStart, previous)
      );
    case 'dash':
      return after !== 'dash';
    default:
      return true;
  }
}

/** Whether only punctuation leads up to an offset, as in `--force` and `./run`, which stay whole. */
function startsWord(text: Text, rowStart: number, offset: number): boolean {
  for (let at = offset - 1; at >= offset - 3; at--) {
    if (at < rowStart || isBlankAt(text, at)) return true;
    if (!'-./~(["\'`'.includes(text.text.charAt(at))) return false;
  }
  return false;
}
