import type { LayoutBox } from '../layout/box.ts';
import { childrenOnRows } from '../layout/extent.ts';
import { rowIn, shiftY, viewportOf } from '../layout/geometry.ts';
import type { TextBlock } from '../text/text-block.ts';
import { isInFlow, isShown } from '../tree/ancestry.ts';
import { textDisplacement } from './moved-text.ts';

/** So many, in case those before are removed or moved by the same change. */
const MOST_ANCHORS = 24;
/** By this many characters a line is found again in a text that has changed. */
const LONGEST_QUOTE = 400;

/** A box's neighbours, by which to tell that it was moved rather than pushed. */
export interface Seat {
  readonly box: LayoutBox;
  readonly previous: LayoutBox | undefined;
  readonly next: LayoutBox | undefined;
  readonly outer: Seat | undefined;
}

/** Noted before a change. After layout it says how far to scroll the view, if what it follows is still there. */
export type Place = () => number | undefined;

/** Something that the reader sees, and the row of the view's content on which it is. */
export interface Anchor {
  readonly seat: Seat;
  readonly row: number;
  /** A box that starts above the view misses a change inside it, and a bar that runs out of it one beside it. */
  readonly isLastResort?: boolean;
  /** For a text of several lines at the top of the view, the first that shows. */
  readonly line?: { readonly index: number; readonly start: number } | undefined;
  /** What a text said. */
  readonly text?: string | undefined;
}

function seatOf(box: LayoutBox, outer: Seat | undefined): Seat {
  const siblings = box.parent?.children ?? [];
  const index = box.parent?.indexOf(box) ?? 0;
  return { box, previous: siblings[index - 1], next: siblings[index + 1], outer };
}

function hasChangedSeat(seat: Seat | undefined): boolean {
  if (!seat) return false;
  const { previous, next } = seatOf(seat.box, undefined);
  return (previous !== seat.previous && next !== seat.next) || hasChangedSeat(seat.outer);
}

/** Whether a box, or one around it, is now on the other side of a neighbour. Neighbours that come or go are no move. */
export function hasPassedNeighbour(seat: Seat | undefined): boolean {
  if (!seat) return false;
  const { box, previous, next, outer } = seat;
  const placeOf = (other: LayoutBox | undefined): number =>
    other?.id && box.parent ? box.parent.indexOf(other) - box.parent.indexOf(box) : 0;
  return placeOf(previous) > 0 || placeOf(next) < 0 || hasPassedNeighbour(outer);
}

const seatIn = (view: LayoutBox, box: LayoutBox): Seat =>
  seatOf(box, box.container && box.container !== view ? seatIn(view, box.container) : undefined);

export const anchorAt = (view: LayoutBox, box: LayoutBox): Anchor => ({
  seat: seatIn(view, box),
  row: rowIn(view, box),
});

/** What stays put while the content scrolls, or has opted out, says nothing of the reader's place. */
const canAnchor = ({ element, props }: LayoutBox): boolean =>
  isInFlow(element) &&
  props.overflowAnchor !== 'none' &&
  props.position !== 'sticky' &&
  props.position !== 'absolute';

/** The top and bottom rows of a view's list, inside any boxes that only wrap it. */
export function outerRows({ children, props }: LayoutBox): Record<'top' | 'bottom', LayoutBox | undefined> {
  const [first, last] = [children.find(canAnchor), children.findLast(canAnchor)];
  if (first?.children.length && first === last) return outerRows(first);
  return props.flexDirection === 'column-reverse'
    ? { top: last, bottom: first }
    : { top: first, bottom: last };
}

/** What shows in a view, from its top down, and each box after those inside it. */
export function findAnchors(view: LayoutBox): Anchor[] {
  const anchors: Anchor[] = [];
  // The place of a child that awaits layout is a guess, so it serves only when no other shows.
  const guesses: Anchor[] = [];
  const lastResorts: Anchor[] = [];
  const port = viewportOf(view);
  const top = port.y + shiftY(view);
  const bottom = top + port.height;
  const visit = (parent: LayoutBox, parentRow: number, outer: Seat | undefined): void => {
    const children = childrenOnRows(parent, top - parentRow, bottom - parentRow);
    for (const box of parent.props.flexDirection === 'column-reverse' ? children.toReversed() : children) {
      const row = parentRow + box.top;
      if (anchors.length >= MOST_ANCHORS) return;
      if (row + box.extentBottom <= top || row + box.extentTop >= bottom || !canAnchor(box)) continue;
      const seat = seatOf(box, outer);
      if (parent.stack?.isDeferred(box)) {
        guesses.push({ seat, row });
        continue;
      }
      if (!box.scroll) visit(box, row - shiftY(box), seat);
      const { lines, content } = box.text ?? {};
      const start = row <= top && box.height > 1 ? lines?.[top - row]?.start : undefined;
      const line = start === undefined ? undefined : { index: top - row, start };
      const isEmpty = box.children.length === 0;
      const isVague = isEmpty ? !box.text && row + box.height > bottom : row < top && !box.scroll;
      if (isVague) lastResorts.push({ seat, row, isLastResort: true });
      else anchors.push({ seat, row, line, text: content?.text });
    }
  };
  visit(view, 0, undefined);
  return [...(anchors.length > 0 ? withoutGutters(anchors, top) : guesses), ...lastResorts];
}

/** A marker or a bar that starts above the view does not move with what is beside it, which the reader follows. */
function withoutGutters(anchors: Anchor[], top: number): Anchor[] {
  const [first] = anchors;
  const at = anchors.findIndex(({ row, line }) => row >= top || line);
  const isBeside = first && at > 0 && (anchors[at]?.row ?? 0) < first.row + first.seat.box.height;
  return isBeside ? anchors.slice(at) : anchors;
}

/** The line that a stretch of text is on now, after it has been wrapped anew or text was added before it. */
function lineNow(
  { index, start }: NonNullable<Anchor['line']>,
  text: string,
  { content: { text: now }, lines }: TextBlock,
): number {
  const end = start + LONGEST_QUOTE;
  const found = now.startsWith(text.slice(0, end)) ? start : now.lastIndexOf(text.slice(start, end));
  const offset = found < 0 && now.startsWith(text.slice(0, start)) ? start : found;
  const line = lines.findLastIndex((each) => each.start <= offset);
  return line < 0 ? index : line;
}

/** How far an anchor has moved down in the content, or `undefined` if it is gone. */
export function displacementOf(
  view: LayoutBox,
  { seat: { box }, row, line, text = '' }: Anchor,
): number | undefined {
  if (!box.id || !isShown(box.element)) return undefined;
  const within = line && box.text ? lineNow(line, text, box.text) - line.index : 0;
  return rowIn(view, box) + within - row;
}

/** How far what the reader saw has moved down. One row that was moved elsewhere does not take the view along. */
export function displacement(view: LayoutBox, anchors: readonly Anchor[]): number | undefined {
  const byText = textDisplacement(view, anchors);
  if (byText !== undefined) return byText;
  const left = anchors.filter(({ seat: { box } }) => box.id && isShown(box.element));
  const anchor = left.find(({ seat, isLastResort }) => !isLastResort && !hasChangedSeat(seat)) ?? left[0];
  return anchor && displacementOf(view, anchor);
}
