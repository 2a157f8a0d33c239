// What a click expands stays under the pointer, even in a view that would rather follow its end.
import { boxOf, type LayoutBox } from '../layout/box.ts';
import { rowIn, shownTop } from '../layout/geometry.ts';
import { blockOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { anchorAt, displacementOf, hasPassedNeighbour, outerRows, type Place, type Seat } from './anchor.ts';

/** A seat and those around it, innermost first. */
const outwardsFrom = (seat: Seat | undefined): Seat[] => (seat ? [seat, ...outwardsFrom(seat.outer)] : []);

/** The place of a box that may be swapped for another, as `isOpen ? <Open /> : <Closed />` does. */
function swappedPlace(view: LayoutBox, { box, previous, next }: Seat): Place {
  const row = rowIn(view, box);
  const fitsView = box.height <= view.height;
  return () => {
    const { parent } = box;
    // Where its neighbours have gone too, or it was long, the view has other content now.
    const isAmongOld = previous?.id || next?.id || !(previous || next);
    if (!parent || !fitsView || !isAmongOld) return undefined;
    const { children } = parent;
    const beforeNext = next && children[parent.indexOf(next) - 1];
    const heir = !previous ? children[0] : previous.id ? children[parent.indexOf(previous) + 1] : beforeNext;
    return heir && rowIn(view, heir) - row;
  };
}

/** A click that only adds rows at the end of a list, such as on "Approve", has expanded nothing. */
function expansionTest(view: LayoutBox, clicked: LayoutBox, listener: Element): (moved: number) => boolean {
  const last = outerRows(view).bottom ?? clicked;
  const { height } = last;
  if (!last.element.contains(clicked.element)) {
    const end = anchorAt(view, last);
    return (moved) => displacementOf(view, end) !== moved;
  }
  // A last row that is itself the target may be the closed form of its heir, or the heading of the rows it adds.
  const isTarget = last.element.contains(listener) && height <= (boxOf(blockOf(listener))?.height ?? 0);
  const isHeading = isTarget && height <= clicked.height;
  return () => (last.id ? isHeading || last.height !== height : isTarget);
}

/** A stuck heading leaves the view with its section, so one that collapses must be scrolled back to. */
function unsticking(heading: LayoutBox | undefined): () => number {
  const section = heading?.container;
  if (!heading || !section) return () => 0;
  const [shownAt, distance] = [shownTop(heading), shownTop(heading) - heading.top];
  return () => (distance > 0 && shownAt + heading.height > section.height ? -distance : 0);
}

/** The place of what was clicked, which holds only if the click turns out to expand or collapse something. */
export function clickPlace(view: LayoutBox, clicked: LayoutBox, listener?: Element): Place | undefined {
  // A reply that grows in the same frame as a press on plain text has not been expanded by it.
  if (!listener || !view.element.contains(listener)) return undefined;
  const anchor = anchorAt(view, clicked);
  const seats = outwardsFrom(anchor.seat);
  const boxes = seats.map(({ box }) => box);
  if ([view, ...boxes].some(({ props }) => props.overflowAnchor === 'none')) return undefined;
  const swaps = seats.map((seat) => swappedPlace(view, seat));
  const hasExpanded = expansionTest(view, clicked, listener);
  const unstuck = unsticking(boxes.find(({ props }) => props.position === 'sticky'));
  const displacement: Place = () => {
    if (!clicked.id) return swaps[boxes.findLastIndex(({ id }) => !id)]?.();
    // A row that a click has moved elsewhere does not take the view along.
    return hasPassedNeighbour(anchor.seat) ? undefined : displacementOf(view, anchor);
  };
  return () => {
    const moved = displacement();
    return moved !== undefined && hasExpanded(moved) ? moved + unstuck() : undefined;
  };
}
