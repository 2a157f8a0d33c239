// What a click expands stays under the pointer, even in a view that would rather follow its end.
import type { LayoutBox } from '../layout/box.ts';
import { shownTop } from '../layout/geometry.ts';
import type { Element } from '../tree/element.ts';
import { anchorAt, displacementOf, hasPassedNeighbour, outerRows, type Place } from './anchor.ts';

/** A box and those around it, as far as a view. */
const boxesUpTo = (view: LayoutBox, box: LayoutBox | undefined): LayoutBox[] =>
  box && box !== view ? [box, ...boxesUpTo(view, box.container)] : [];

/** A click that only adds rows at the end of a list, such as on "Approve", has expanded nothing. */
function expansionTest(view: LayoutBox, clicked: LayoutBox, listener?: Element): (moved: number) => boolean {
  const last = outerRows(view).bottom ?? clicked;
  const { height } = last;
  if (last.element.contains(clicked.element)) {
    // A last row that takes the click itself, and holds nothing else, may be the heading of the rows that it adds.
    const isHeading = height <= clicked.height && last.element.contains(listener);
    return () => isHeading || last.height !== height;
  }
  const end = anchorAt(view, last);
  return (moved) => displacementOf(view, end) !== moved;
}

/** A stuck heading leaves the view with its section, so one that collapses must be scrolled back to. */
function stuckPlace(heading: LayoutBox | undefined): () => number {
  const section = heading?.container;
  if (!heading || !section) return () => 0;
  const [shownAt, distance] = [shownTop(heading), shownTop(heading) - heading.top];
  return () => (distance > 0 && shownAt + heading.height > section.height ? -distance : 0);
}

/** The place of what was clicked, which holds only if the click turns out to expand or collapse something. */
export function clickPlace(view: LayoutBox, clicked: LayoutBox, listener?: Element): Place | undefined {
  const boxes = boxesUpTo(view, clicked);
  if ([view, ...boxes].some(({ props }) => props.overflowAnchor === 'none')) return undefined;
  const anchor = anchorAt(view, clicked);
  const hasExpanded = expansionTest(view, clicked, listener);
  const unstuck = stuckPlace(boxes.find(({ props }) => props.position === 'sticky'));
  return () => {
    // A row that a click has moved elsewhere does not take the view along.
    const moved = hasPassedNeighbour(anchor.seat) ? undefined : displacementOf(view, anchor);
    return moved !== undefined && hasExpanded(moved) ? moved + unstuck() : undefined;
  };
}
