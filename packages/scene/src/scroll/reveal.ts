import { clientRect, shownViewport, viewsAround } from '../layout/geometry.ts';
import type { ScrollAlignment, ScrollIntoViewOptions } from '../tree/dom.ts';
import type { Element } from '../tree/element.ts';
import { coveredRows } from './covered-rows.ts';
import type { Scrolling } from './scrolling.ts';

/** How far to scroll, given how far the target's start and end are past the viewport's. */
function distance(start: number, end: number, alignment: ScrollAlignment): number {
  if (alignment === 'start') return start;
  if (alignment === 'end') return end;
  if (alignment === 'center') return Math.floor((start + end) / 2);
  if (start < 0 && end < 0) return Math.max(start, end);
  return start > 0 && end > 0 ? Math.min(start, end) : 0;
}

export function scrollIntoView(
  scrolling: Scrolling,
  element: Element,
  { block = 'nearest', inline = 'nearest' }: ScrollIntoViewOptions,
): void {
  for (const view of viewsAround(element)) {
    if (view.element === element) continue;
    scrolling.makeExact(view);
    const target = clientRect(element);
    const port = shownViewport(view);
    const left = target.x - port.x;
    const top = target.y - port.y;
    scrolling.scrollBy(
      view,
      distance(left, left + target.width - port.width, inline),
      distance(top, top + target.height - port.height, block),
    );
    if (block !== 'nearest' || !view.holdsSticky) continue;
    // Which boxes are stuck, and so may hide the target, shows only once the view is there.
    const covered = coveredRows(view, element);
    const shownAt = clientRect(element).y - port.y;
    const pastEnd = shownAt + target.height - (port.height - covered.bottom);
    scrolling.scrollBy(view, 0, distance(shownAt - covered.top, pastEnd, block));
  }
}
