import { INVISIBLE, traitsOf } from './code-point.ts';
import { CELLS, sizeOf } from './grapheme.ts';
import { extentOf } from './measure.ts';
import { graphemeEnd, type StyledText } from './styled-text.ts';

/** The scripts in which one grapheme can hold several letters that each take room. */
const HAS_LONG_CLUSTERS = /[\u0900-\u0dff\u0e33\u0eb3\u0f00-\u109f\u1700-\u1cff\ua800-\uabff]/;

const known = new WeakMap<StyledText<unknown>, StyledText<unknown>>();

/**
 * The text as tmux, xterm and VTE measure it, or the same object if they agree with us. They give each
 * letter of a cluster a cell, so `स्त्री` takes 4 where we count 2. Wrapped by these widths, a row ends
 * early enough that what overhangs it lands on blanks, and not past the window's edge.
 *
 * The offsets are unchanged: wrap and size the result, and draw its lines with the original text.
 */
export function withOverhang<Owner>(text: StyledText<Owner>): StyledText<Owner> {
  if (!text.widths) return text;
  if (!known.has(text)) known.set(text, widen(text, text.widths));
  return known.get(text) as StyledText<Owner>;
}

function widen(styled: StyledText<unknown>, ours: Uint8Array): StyledText<unknown> {
  const { text } = styled;
  if (!HAS_LONG_CLUSTERS.test(text)) return styled;
  const widths = ours.slice();
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = graphemeEnd(styled, start);
    if (end - start === 1 || !HAS_LONG_CLUSTERS.test(text.slice(start, end))) continue;
    let letters = 0;
    for (let at = start; at < end; ) {
      const code = text.codePointAt(at) ?? 0;
      if (!(traitsOf(code) & INVISIBLE)) letters++;
      at += sizeOf(code);
    }
    if (letters > ((ours[start] ?? 0) & CELLS)) widths[start] = Math.min(letters, CELLS);
  }
  return { ...styled, widths, ...extentOf(text, widths) };
}
