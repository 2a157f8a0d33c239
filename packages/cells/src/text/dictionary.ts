let segmenter: Intl.Segmenter | undefined;

/** How many units on each side of a place the dictionary is shown. Its choice rests on about three words. */
export const DICTIONARY_CONTEXT = 64;

/**
 * The offsets at which the words from `start` to `end` begin, in scripts that put no space between them.
 * The segmenter is quadratic on long strings, so keep the range short.
 */
export function wordStarts(text: string, start: number, end: number): number[] {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return Array.from(segmenter.segment(text.slice(start, end)), ({ index }) => start + index);
}
