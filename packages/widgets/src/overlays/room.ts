import type { DOMElement } from 'inkpaw';

/** Fewer rows than this are no use, so a list covers its trigger sooner than shrink further. */
const FEWEST_ROWS = 3;

/** How many rows a bordered list can show on the roomier side of an element. */
export function rowsBeside(element: DOMElement | null, windowRows: number): number {
  if (!element) return windowRows;
  let root = element;
  while (root.parentNode) root = root.parentNode;
  // An inline app taller than the window has its top rows out of sight.
  const hidden = Math.max(0, root.getBoundingClientRect().height - windowRows);
  const { top, bottom } = element.getBoundingClientRect();
  return Math.max(FEWEST_ROWS, Math.max(top - hidden, hidden + windowRows - bottom) - 2);
}
