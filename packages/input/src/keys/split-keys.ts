import type { KeyInput } from '../events.ts';
import { characterKey } from './character-keys.ts';

const NON_ASCII = /[^\0-\x7f]/;
const ASCII_GRAPHEME = /\r\n|./gs;
/** The segmenter's cost for each grapheme grows with the length of its string, so it gets short pieces. */
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** A run of text as one key for each grapheme. Any other key is returned as it is. */
export function splitKeys(event: KeyInput): KeyInput[] {
  if (event.name !== '') return [event];
  const { text } = event;
  const graphemes = NON_ASCII.test(text) ? segment(text) : (text.match(ASCII_GRAPHEME) ?? []);
  return graphemes.map(characterKey);
}

function segment(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  const graphemes: string[] = [];
  let start = 0;
  while (start < text.length) {
    const limit = start + WINDOW;
    const end = (text.codePointAt(limit - 1) ?? 0) > 0xffff ? limit + 1 : limit;
    const found = Array.from(segmenter.segment(text.slice(start, end)), (part) => part.segment);
    // The last grapheme may go on past the window, so the next window starts with it.
    const unsure = end < text.length && found.length > 1 ? (found.pop() as string) : '';
    graphemes.push(...found);
    start = end - unsure.length;
  }
  return graphemes;
}
