/*
 * Where keys are indexes, or all are new, React keeps the boxes where they are and moves the words:
 *
 *     box   before   after a line is dropped at the top
 *     7     seven    eight
 *     8     eight    nine     ← the reader saw "eight" and "nine", which are both a row higher now
 *     9     nine     ten
 *
 * So when the texts in view have changed from its top on, the place is looked for by them.
 */
import type { LayoutBox } from '../layout/box.ts';
import { rowIn, shiftY } from '../layout/geometry.ts';
import { isInFlow } from '../tree/ancestry.ts';
import type { Anchor } from './anchor.ts';

const hasChanged = ({ seat: { box }, text }: Anchor): boolean => !box.id || box.text?.content.text !== text;

const lengthOf = (anchors: readonly Anchor[]): number =>
  anchors.reduce((sum, { text = '' }) => sum + text.length, 0);

/** A text that the reader saw twice, such as a bullet, marks no place. */
function withoutRepeated(anchors: readonly Anchor[]): Anchor[] {
  return anchors.filter((anchor) => anchors.every((other) => other === anchor || other.text !== anchor.text));
}

/** For each distance, how many of the texts are now that far from where they were. */
function tally(view: LayoutBox, quotes: readonly Anchor[]): Map<number, number> {
  const oldRows = new Map(quotes.map(({ text, row }) => [text, row]));
  const votes = new Map<number, number>();
  const visit = (parent: LayoutBox, parentRow: number): void => {
    for (const box of parent.children) {
      if (box.scroll || !isInFlow(box.element)) continue;
      const row = parentRow + box.top;
      const oldRow = box.text && oldRows.get(box.text.content.text);
      if (oldRow !== undefined) votes.set(row - oldRow, (votes.get(row - oldRow) ?? 0) + 1);
      else visit(box, row - shiftY(box));
    }
  };
  visit(view, 0);
  return votes;
}

/** How far the texts that the reader saw have moved down into other boxes, if most of them have, and alike. */
export function textDisplacement(view: LayoutBox, anchors: readonly Anchor[]): number | undefined {
  const texts = anchors.filter(({ text }) => text);
  if (!texts.some(hasChanged)) return undefined;
  const unique = withoutRepeated(texts);
  const quotes = unique.filter(hasChanged);
  const kept = unique.filter((anchor) => !hasChanged(anchor));
  if (quotes.length < 2 || (quotes[0]?.row ?? 0) > (unique[0]?.row ?? 0)) return undefined;
  // Numbers may stay as the words beside them pass, or pass as keyed rows stay. The reader follows the words.
  if (lengthOf(kept) >= lengthOf(quotes) || kept.some(({ seat, row }) => rowIn(view, seat.box) !== row))
    return undefined;
  const [best] = [...tally(view, quotes)].sort((a, b) => b[1] - a[1] || Math.abs(a[0]) - Math.abs(b[0]));
  return best && best[1] >= Math.max(2, quotes.length / 2) ? best[0] : undefined;
}
