import { Align, MeasureMode } from 'yoga-layout';
import type { Size } from '../../text/text-block.ts';
import { createYogaNode, freeYogaNode } from '../yoga.ts';
import type { Item } from './item.ts';
import { dependenceOfChild, type Shape } from './rules.ts';
import { Sizing } from './sizing.ts';

const MOST_SIZINGS = 6;
/** Each costs a pass of layout, so code that measures one child after another soon gets them all at once. */
const MOST_SINGLE_REQUESTS = 16;
/** Yoga's floats are this exact for the heights that a terminal meets. */
const TOLERANCE = 0.01;

/** What a proxy needs of its stack. */
interface Column {
  /** The items that have slots. */
  items(): Iterable<Item>;
  /** If children may keep their old heights when the width changes, those that may not. */
  urgentItems(isExact: boolean): readonly Item[] | undefined;
  /** The children turned out to depend on each other. */
  reject(): void;
}

/**
 * The one leaf that Yoga sees in place of a stack's children. It is as tall as all of them, and can grow or
 * shrink if any of them can. So when Yoga gives it just the height that it asked for, none of them would
 * have grown or shrunk either.
 */
export class StackProxy {
  readonly node = createYogaNode('proxy');
  /** The sizing that the children's boxes are from. */
  shown: Sizing | undefined;
  readonly #shape: Shape;
  readonly #column: Column;
  /** The most recently used first. */
  readonly #sizings: Sizing[] = [];
  readonly #growing = new Set<Item>();
  readonly #capped = new Set<Item>();
  #shrinking = 0;
  #singleRequests = 0;

  constructor(shape: Shape, column: Column) {
    this.#shape = shape;
    this.#column = column;
    this.node.setAlignSelf(Align.Stretch);
    this.node.setMeasureFunc((width, widthMode, height) => this.#measure(width, widthMode, height));
  }

  get canGrow(): boolean {
    return this.#growing.size > 0;
  }

  get hasCappedChild(): boolean {
    return this.#capped.size > 0;
  }

  /** Whether any height that Yoga may have been told is an estimate. */
  get isEstimated(): boolean {
    return this.#sizings.some(({ deferred }) => deferred.size > 0);
  }

  /** The deferred items that must be laid out to measure what is in one of them, or else anything. */
  deferredFor(item: Item | undefined): Item[] {
    if (item?.hasSlot && !this.shown?.deferred.has(item)) return [];
    if (item?.hasSlot && ++this.#singleRequests <= MOST_SINGLE_REQUESTS) return [item];
    return this.#sizings.flatMap(({ deferred }) => [...deferred]);
  }

  /** Has deferred items laid out when Yoga next asks. */
  require(items: readonly Item[]): void {
    for (const sizing of this.#sizings) for (const item of items) sizing.require(item);
    this.node.markDirty();
  }

  /** Takes in an item that is new or has changed, or leaves out one that has no slot. */
  update(item: Item): void {
    const { hasSlot, box } = item;
    for (const sizing of this.#sizings) hasSlot ? sizing.invalidate(item) : sizing.remove(item);
    if (!hasSlot) this.#capped.delete(item);
    if (hasSlot && !box.text && box.props.flexGrow) this.#growing.add(item);
    else this.#growing.delete(item);
    const shrinks = hasSlot && (box.text !== undefined || box.props.flexShrink !== 0);
    this.#shrinking += Number(shrinks) - Number(item.shrinks);
    item.shrinks = shrinks;
    this.node.setFlexGrow(Number(this.canGrow));
    this.node.setFlexShrink(Number(this.#shrinking > 0));
    this.node.markDirty();
  }

  /** After layout, the sizes of the children at the proxy's width; `undefined` if it did not get their height. */
  fit(): Sizing | undefined {
    const sizing = this.#sizingAt(this.node.getComputedWidth(), true);
    return Math.abs(this.node.getComputedHeight() - sizing.height) < TOLERANCE ? sizing : undefined;
  }

  free(): void {
    freeYogaNode(this.node);
    for (const sizing of this.#sizings) sizing.free();
  }

  #measure(width: number, mode: MeasureMode, offeredHeight: number): Size {
    const sizing = this.#sizingAt(width, mode === MeasureMode.Exactly);
    if (offeredHeight < sizing.height) {
      const isCut = (item: Item): boolean => (sizing.heightOf(item) ?? 0) > offeredHeight;
      // Yoga does not look into a box that is offered no height.
      if (offeredHeight <= 0 || [...this.#capped].some(isCut)) this.#column.reject();
    }
    return { width: sizing.isExact ? width : sizing.widest, height: sizing.height };
  }

  /** The sizes of the children at a width, with all that have changed laid out. */
  #sizingAt(width: number, isExact: boolean): Sizing {
    const sizings = this.#sizings;
    const at = sizings.findIndex((known) => known.isExact === isExact && Object.is(known.width, width));
    const sizing = (at >= 0 && sizings.splice(at, 1)[0]) || this.#createSizing(width, isExact);
    // The window may be back at an earlier width, and the reader elsewhere than they were then.
    if (at >= 0 && isExact && sizing !== this.shown)
      for (const item of this.#column.urgentItems(true) ?? []) sizing.require(item);
    sizings.unshift(sizing);
    if (sizings.length > MOST_SIZINGS) {
      const oldest = sizings.findLastIndex((known) => known !== this.shown);
      sizings.splice(oldest, 1)[0]?.free();
    }
    for (const item of sizing.flush()) {
      const dependence = dependenceOfChild(item.box, item.laidOut?.rect.height ?? 0);
      if (dependence === 'whole') this.#column.reject();
      if (dependence === 'capped') this.#capped.add(item);
      else this.#capped.delete(item);
    }
    return sizing;
  }

  #createSizing(width: number, isExact: boolean): Sizing {
    const sizing = new Sizing(width, isExact, this.#shape);
    const urgent = Number.isNaN(width) ? undefined : this.#column.urgentItems(isExact);
    const estimates = urgent && this.shown;
    for (const item of this.#column.items()) {
      const estimate = item.overhangs ? undefined : estimates?.heightOf(item);
      if (estimate === undefined) sizing.invalidate(item);
      else sizing.defer(item, estimate);
    }
    for (const item of urgent ?? []) sizing.require(item);
    this.#singleRequests = 0;
    return sizing;
  }
}
