import { splitGraphemes } from 'inkpaw';
import { tokenStart } from './boundaries.ts';
import type { Editor } from './editor.ts';

/**
 * What Tab completes from: a list to match, or a function that is given the word before the caret and
 * all the text before that word, and returns what may replace the word.
 */
export type Completions =
  readonly string[] | ((word: string, before: string) => readonly string[] | Promise<readonly string[]>);

/** What may replace the text from `start` to the caret. */
export interface Offer {
  readonly start: number;
  readonly candidates: readonly string[];
}

/** A list is matched against all the text before the caret, and failing that against its last word. */
export function findOffer(completions: Completions, { text, caret }: Editor): Offer | Promise<Offer> {
  const wordStart = tokenStart(text, caret);
  const offer = (start: number, candidates: readonly string[]): Offer => ({
    start,
    candidates: [...new Set(candidates)],
  });
  if (typeof completions === 'function') {
    const found = completions(text.slice(wordStart, caret), text.slice(0, wordStart));
    return 'then' in found ? found.then((late) => offer(wordStart, late)) : offer(wordStart, found);
  }
  const matching = (start: number): Offer => {
    const typed = text.slice(start, caret).toLowerCase();
    return offer(start, typed ? completions.filter((entry) => entry.toLowerCase().startsWith(typed)) : []);
  };
  const whole = matching(0);
  return whole.candidates.length > 0 ? whole : matching(wordStart);
}

/** The whole graphemes that every candidate starts with. */
export function commonPrefix(candidates: readonly string[]): string {
  let prefix = '';
  for (const grapheme of splitGraphemes(candidates[0] ?? '')) {
    if (!candidates.every((candidate) => candidate.startsWith(prefix + grapheme))) break;
    prefix += grapheme;
  }
  return prefix;
}
