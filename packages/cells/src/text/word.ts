import { graphemeEnd, graphemeStart, type StyledText, type TextRange } from './styled-text.ts';

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/uy;
/** Part of a word only on its inside, as in paths, addresses and contractions. */
const CONNECTORS = "-./:@'’~+=?&%#";

/** What a double click selects: the word or the spaces at an offset, or else the one grapheme. */
export function wordAt(styled: StyledText<unknown>, offset: number): TextRange {
  const { text } = styled;
  const isWord = (at: number): boolean => {
    WORD_CHARACTER.lastIndex = at;
    return WORD_CHARACTER.test(text);
  };
  const origin = graphemeStart(styled, Math.max(0, Math.min(offset, text.length)));
  if (origin === text.length || text[origin] === '\n') return { start: origin, end: origin };
  const isSpace = text[origin] === ' ';
  const belongs = (at: number): boolean => (isSpace ? text[at] === ' ' : isWord(at));
  const connects = (at: number): boolean => !isSpace && CONNECTORS.includes(text[at] ?? ' ');
  const reach = (step: (at: number) => number): number => {
    let last = -1;
    for (let at = origin; at >= 0 && at < text.length; at = step(at)) {
      if (belongs(at)) last = at;
      else if (!connects(at)) break;
    }
    return last;
  };
  const first = reach((at) => graphemeStart(styled, at - 1));
  const last = reach((at) => graphemeEnd(styled, at));
  if (first < 0 || last < 0) return { start: origin, end: graphemeEnd(styled, origin) };
  return { start: first, end: graphemeEnd(styled, last) };
}
