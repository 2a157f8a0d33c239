import { setInsets } from '../layout/yoga.ts';
import type { TextBlock } from '../text/text-block.ts';
import type { Element } from '../tree/element.ts';
import { hasNewLimit, scrollLimit, scrollSize } from './scroll.ts';

/** A view needs two rounds to gain both bars, and a view around it one more. */
const MOST_ROUNDS = 3;

/**
 * Runs `layout` until the views that overflow have scrollbars, which take room from their content. Bars
 * first only come off, and then only go on, so no layout swings between two states.
 * `layout` returns whether Yoga had anything to do.
 */
export function layoutWithScrollbars(
  views: readonly Element[],
  changedTexts: readonly TextBlock[],
  layout: () => boolean,
): void {
  const dirty = new Set(views.filter((view) => view.yogaNode?.isDirty()));
  const hasYogaRun = layout();
  // Text that wraps the same as before spares Yoga, yet may now fit a row that is one cell wider.
  const holdsWrappedText = (view: Element): boolean =>
    changedTexts.some(
      ({ element, lines, content }) => lines.length > content.height && view.contains(element),
    );
  const hasChanged = (view: Element): boolean =>
    view.isChanged || dirty.has(view) || hasNewLimit(view) || holdsWrappedText(view);
  const removeBars = (view: Element): boolean => {
    if (mayFitWithoutBar(view) && hasChanged(view)) return showBars(view, false, false);
    return (hasYogaRun || view.isChanged || hasNewLimit(view)) && removeIdleBars(view);
  };
  for (const change of [removeBars, addNeededBars]) {
    for (let round = 0; round < MOST_ROUNDS && views.filter(change).length > 0; round++) layout();
  }
}

/** Content may overflow only because of the bar's own column, which can wrap each row once more. */
const mayFitWithoutBar = (view: Element): boolean =>
  Boolean(view.scroll?.hasVerticalBar) && scrollSize(view).height <= 2 * view.height;

function removeIdleBars(view: Element): boolean {
  const { scroll, props } = view;
  if (!scroll || props.scrollbar === false) return showBars(view, false, false);
  const { left, top } = scrollLimit(view);
  return showBars(view, scroll.hasVerticalBar && top > 0, scroll.hasHorizontalBar && left > 0);
}

function addNeededBars(view: Element): boolean {
  const { scroll, props } = view;
  if (!scroll || props.scrollbar === false) return false;
  const { left, top } = scrollLimit(view);
  return showBars(view, scroll.hasVerticalBar || top > 0, scroll.hasHorizontalBar || left > 0);
}

/** Returns whether that is a change. */
function showBars(view: Element, hasVerticalBar: boolean, hasHorizontalBar: boolean): boolean {
  const { scroll, yogaNode, scene } = view;
  if (!scroll || !yogaNode) return false;
  if (hasVerticalBar === scroll.hasVerticalBar && hasHorizontalBar === scroll.hasHorizontalBar) return false;
  scene.invalidate(view);
  Object.assign(scroll, { hasVerticalBar, hasHorizontalBar });
  setInsets(yogaNode, view);
  return true;
}
