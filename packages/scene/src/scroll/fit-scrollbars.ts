import type { LayoutBox } from '../layout/box.ts';
import { scrollLimit, scrollSize } from '../layout/geometry.ts';
import type { Layout } from '../layout/layout.ts';

/** A view needs two rounds to gain both bars, and a view around it one more. */
const MOST_ROUNDS = 3;

type Bars = readonly [hasVerticalBar: boolean, hasHorizontalBar: boolean];

/**
 * Runs layout until the views that overflow have scrollbars, which take room from their content, and
 * returns the views that changed. Bars first only come off, and then only go on, so no layout swings
 * between two states.
 */
export function layoutWithScrollbars(layout: Layout, isLazy: boolean): Set<LayoutBox> {
  const views = layout.run(isLazy);
  if (views.size === 0) return views;
  for (const decide of [barsToKeep, barsNeeded]) {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (const view of views)
        showBars(layout, view, view.props.scrollbar === false ? [false, false] : decide(view));
      if (!layout.isDirty) break;
      for (const view of layout.run()) views.add(view);
    }
  }
  return views;
}

function barsToKeep(view: LayoutBox): Bars {
  const { hasVerticalBar = false, hasHorizontalBar = false } = view.scroll ?? {};
  // Content may overflow only because of the bar's own column, which can wrap each row once more.
  if (hasVerticalBar && scrollSize(view).height <= 2 * view.height) return [false, false];
  const { left, top } = scrollLimit(view);
  return [hasVerticalBar && top > 0, hasHorizontalBar && left > 0];
}

function barsNeeded(view: LayoutBox): Bars {
  const { left, top } = scrollLimit(view);
  return [view.scroll?.hasVerticalBar || top > 0, view.scroll?.hasHorizontalBar || left > 0];
}

function showBars(layout: Layout, view: LayoutBox, [hasVerticalBar, hasHorizontalBar]: Bars): void {
  const { scroll } = view;
  if (scroll && (hasVerticalBar !== scroll.hasVerticalBar || hasHorizontalBar !== scroll.hasHorizontalBar)) {
    layout.setScroll(view, { ...scroll, hasVerticalBar, hasHorizontalBar });
  }
}
