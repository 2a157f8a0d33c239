import type { LayoutBox } from '../box.ts';
import { originOf, type Rows, shiftY, shownViewport } from '../geometry.ts';
import { isOnBaseline, isToldItsWidth, shapeOf } from './rules.ts';
import { Stack, type StackOwner } from './stack.ts';

/** A shorter column costs Yoga too little to be worth a stack. */
export const FEWEST_STACKED = 24;
/** With fewer children than this, all are laid out when the width changes, so the scrollbar stays exact. */
const FEWEST_DEFERRED = 100;
const LONGEST_PAUSE = 64;
/** A child with a fixed height may spill this far into the view from above it. */
const OVERHANG = 6;

/** When a column that had to be laid out whole is tried again. Each failure costs two layouts of it. */
interface Retry {
  readonly atPass: number;
  readonly pause: number;
  readonly atCount: number;
}

/** The scroll view that decides which of a column's children show, unless another stack is in between. */
export function viewOver(column: LayoutBox): LayoutBox | undefined {
  let box: LayoutBox | undefined = column;
  while (box && !box.item && (!box.scroll || box.props.scrollAxis === 'x')) box = box.container;
  return box?.scroll && box.props.scrollAxis !== 'x' ? box : undefined;
}

/** The rows of a column that its view shows, and those from which a child may reach into it. */
export function visibleRows(column: LayoutBox, view: LayoutBox): Rows {
  const { y, height } = shownViewport(view);
  const top = y - originOf(column).y + shiftY(column);
  return [top - OVERHANG, top + height];
}

/** Decides which columns are stacked. It is only a matter of speed: the boxes are the same either way. */
export class Stacks implements StackOwner {
  /** Whether the layout that is running may leave children out of view for later. */
  isLazy = false;
  readonly #retries = new WeakMap<LayoutBox, Retry>();
  readonly #rejected = new Set<Stack>();
  readonly #deferring = new Set<Stack>();
  #pass = 0;

  /** Those in which some children still have their boxes of another width. */
  get estimated(): Stack[] {
    return this.#deferring.size === 0 ? [] : [...this.#deferring].filter((stack) => stack.proxy.isEstimated);
  }

  urgentRows(stack: Stack, isExact: boolean): Rows | undefined {
    const { column } = stack;
    const view = this.isLazy && column.children.length >= FEWEST_DEFERRED && viewOver(column);
    if (!view || !(isExact || isToldItsWidth(column, view))) return undefined;
    this.#deferring.add(stack);
    // More comes into view if the children get shorter, and guessing that now spares another pass.
    const [top, bottom] = visibleRows(column, view);
    return [top - view.height / 4, bottom + view.height / 4];
  }

  reject(stack: Stack): void {
    this.#rejected.add(stack);
  }

  /** Stacks a box that has, or is about to get, this many children, if that is likely to hold. */
  consider(box: LayoutBox, count: number): void {
    if (count < FEWEST_STACKED || box.stack) return;
    const retry = this.#retries.get(box);
    if (retry && this.#pass < retry.atPass && count < retry.atCount) return;
    const shape = shapeOf(box);
    if (shape && !isOnBaseline(box)) box.stack = new Stack(box, shape, this);
  }

  /** Call after the props of a box have changed. */
  restyle(box: LayoutBox): void {
    if (box.stack && JSON.stringify(box.stack.shape) !== JSON.stringify(shapeOf(box))) this.#dissolve(box);
  }

  /** Leaves a box to Yoga for good, and returns whether it was stacked. */
  forbid(box: LayoutBox): boolean {
    this.#retries.set(box, { atPass: Infinity, pause: 0, atCount: Infinity });
    return this.#dissolve(box);
  }

  /** Ends a pass of layout: dissolves the stacks that it rejected, and returns their columns. */
  endPass(): LayoutBox[] {
    this.#pass++;
    if (this.#rejected.size === 0) return [];
    const columns = [...this.#rejected].map(({ column }) => column);
    for (const column of columns) {
      const pause = Math.min(LONGEST_PAUSE, 2 * (this.#retries.get(column)?.pause ?? 2));
      this.#retries.set(column, { atPass: this.#pass + pause, pause, atCount: 2 * column.children.length });
      this.#dissolve(column);
    }
    return columns;
  }

  free(stack: Stack): void {
    this.#rejected.delete(stack);
    this.#deferring.delete(stack);
    stack.proxy.free();
  }

  #dissolve(box: LayoutBox): boolean {
    const { stack } = box;
    if (!stack) return false;
    stack.dissolve();
    this.free(stack);
    box.stack = undefined;
    return true;
  }
}
