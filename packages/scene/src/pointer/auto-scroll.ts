import type { Point } from '@inkpaw/cells';
import type { Clock } from '@inkpaw/input';
import type { LayoutBox } from '../layout/box.ts';
import { shownViewport } from '../layout/geometry.ts';
import type { Scrolling } from '../scroll/scrolling.ts';

const STEP_MS = 50;

/** Cells to scroll in one step: one on the edge, and more the farther the pointer is past it. */
function pull(position: number, start: number, size: number): number {
  if (position <= start) return Math.max(-5, position - start - 1);
  return position >= start + size - 1 ? Math.min(5, position - start - size + 2) : 0;
}

/** Scrolls a view for as long as a drag rests on its edge. */
export class AutoScroll {
  readonly #scrolling: Scrolling;
  readonly #clock: Clock;
  readonly #onStep: () => void;
  #views: readonly LayoutBox[] = [];
  #point: Point = { x: 0, y: 0 };
  #cancel: (() => void) | undefined;

  constructor(scrolling: Scrolling, clock: Clock, onStep: () => void) {
    this.#scrolling = scrolling;
    this.#clock = clock;
    this.#onStep = onStep;
  }

  /** `views` are those that the drag may scroll, innermost first. */
  follow(views: readonly LayoutBox[], point: Point): void {
    this.#views = views;
    this.#point = point;
    if (views.length > 0) this.#cancel ??= this.#clock.after(STEP_MS, () => this.#step());
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }

  #step(): void {
    this.#cancel = undefined;
    const hasMoved = this.#views.some((view) => {
      const port = shownViewport(view);
      const x = pull(this.#point.x, port.x, port.width);
      const y = pull(this.#point.y, port.y, port.height);
      return this.#scrolling.scrollBy(view, x, y);
    });
    if (hasMoved) this.#onStep();
  }
}
