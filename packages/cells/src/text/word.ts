import { DICTIONARY_CONTEXT, wordStarts } from './dictionary.ts';
import { graphemeEnd, graphemeStart, type StyledText, type TextRange } from './styled-text.ts';

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/uy;
/** Part of a word only on its inside, as in paths, addresses and contractions. */
const CONNECTORS = "-./:@'’~+=?&%#·׳״";
/** Scripts that put no space between words. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/uy;

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** The word of an unspaced script around an offset, as the dictionary has it. */
function dictionaryWord(styled: StyledText<unknown>, offset: number): TextRange {
  const { text } = styled;
  const from = graphemeStart(styled, Math.max(0, offset - DICTIONARY_CONTEXT));
  const to = graphemeEnd(styled, offset + DICTIONARY_CONTEXT);
  const starts = wordStarts(text, from, to).filter((start) => styled.widths?.[start] !== 0);
  return {
    start: starts.findLast((start) => start <= offset) ?? from,
    end: starts.find((start) => start > offset) ?? to,
  };
}

/** What a double click selects: the word or the spaces at an offset, or else the one grapheme. */
export function wordAt(styled: StyledText<unknown>, offset: number): TextRange {
  const { text } = styled;
  const isLetter = (at: number): boolean => matchesAt(WORD_CHARACTER, text, at);
  const isWord = (at: number): boolean => isLetter(at) && !matchesAt(UNSPACED, text, at);
  const origin = graphemeStart(styled, Math.max(0, Math.min(offset, text.length)));
  if (origin === text.length || text[origin] === '\n') return { start: origin, end: origin };
  if (isLetter(origin) && !isWord(origin)) return dictionaryWord(styled, origin);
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
