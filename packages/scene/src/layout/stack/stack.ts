import { Align, Edge, MeasureMode, type Node as YogaNode } from 'yoga-layout';
import { isInFlow } from '../../tree/ancestry.ts';
import type { LayoutBox } from '../box.ts';
import type { Layout } from '../layout.ts';
import { readLayout } from '../read-layout.ts';
import { createYogaNode, freeYogaNode } from '../yoga.ts';
import { Item } from './item.ts';
import { dependenceOfChild, isDisturbed, type Shape, takesSlot } from './rules.ts';
import { Sizing } from './sizing.ts';
import { Slots } from './slots.ts';

const MOST_SIZINGS = 6;
/** Yoga's floats are this exact for the heights that a terminal meets. */
const TOLERANCE = 0.01;

/** What a stack asks of whoever decides which columns are stacked. */
export interface StackOwner {
  /** Whether children that are out of view may keep their old heights when the width changes. */
  mayDefer(stack: Stack): boolean;
  /** The children turned out to depend on each other, so the column must be laid out whole. */
  reject(stack: Stack): void;
}

const yogaSlot = ({ placeholder, yoga }: LayoutBox): YogaNode => placeholder ?? yoga;

/**
 * A long column whose children are laid out each on its own, as a browser lays out blocks. Yoga sees one
 * leaf in their place, the proxy, as tall as all of them. A change then costs one child, not the column.
 *
 *     Yoga's tree      the stack
 *     column           child   height   start
 *     └ proxy, 7 rows  a       2        0
 *                      b       4        2      b changed: only b is laid out,
 *                      c       1        6      and c moves because a sum does
 *
 * That equals a whole layout as long as no child grows or shrinks to fit the column. The proxy is as
 * flexible as the children are, so if Yoga gives it just the height that it asked for, none would have.
 */
export class Stack {
  readonly column: LayoutBox;
  readonly shape: Shape;
  readonly #owner: StackOwner;
  readonly #proxy = createYogaNode('proxy');
  readonly #slots: Slots;
  /** The most recently used first. */
  readonly #sizings: Sizing[] = [];
  /** The sizing that the children's boxes are from. */
  #shown: Sizing | undefined;
  /** Items that have changed since they were last read, and those of which only an extent has. */
  readonly #changed = new Set<Item>();
  readonly #stale = new Set<Item>();
  /** Items that may paint outside their slots, and so cannot be found by their rows. */
  readonly #strays = new Set<Item>();
  readonly #slotless = new Set<Item>();
  readonly #capped = new Set<Item>();
  #growing = 0;
  #shrinking = 0;
  #isProxyDirty = false;
  /** Where the proxy is in the column. */
  #left = 0;
  #top = 0;

  /** Takes the children that the column has from Yoga. */
  constructor(column: LayoutBox, shape: Shape, owner: StackOwner) {
    this.column = column;
    this.shape = shape;
    this.#owner = owner;
    this.#slots = new Slots(shape.isReversed);
    this.#proxy.setAlignSelf(Align.Stretch);
    this.#proxy.setMeasureFunc((width, widthMode, height) => this.#measure(width, widthMode, height));
    for (const child of column.children) column.yoga.removeChild(yogaSlot(child));
    column.yoga.insertChild(this.#proxy, 0);
    for (const [index, child] of column.children.entries()) this.insert(child, index);
  }

  get canGrow(): boolean {
    return this.#growing > 0;
  }

  get hasCappedChild(): boolean {
    return this.#capped.size > 0;
  }

  /** Whether some children still have their boxes of another width. */
  get isEstimated(): boolean {
    return (this.#shown?.deferred.size ?? 0) > 0;
  }

  isDeferred({ item }: LayoutBox): boolean {
    return item !== undefined && (this.#shown?.deferred.has(item) ?? false);
  }

  /** The row of the column on which an item's slot starts. */
  startOf(item: Item): number {
    return item.hasSlot && item.index >= 0 ? this.#top + this.#slots.startOf(item) : 0;
  }

  insert(child: LayoutBox, index: number): void {
    const item = new Item(child);
    child.item = item;
    this.#slots.insert(item, index);
    this.invalidate(item);
  }

  remove(child: LayoutBox, index: number): void {
    const { item } = child;
    if (!item) return;
    this.#setRole(item, undefined);
    this.#slots.remove(index);
    for (const set of [this.#changed, this.#stale, this.#strays, this.#capped]) set.delete(item);
    child.item = undefined;
    this.#dirtyProxy();
  }

  /** Something that Yoga reads has changed in an item. */
  invalidate(item: Item): void {
    item.isChecked = false;
    item.laidOut = undefined;
    this.#setRole(item, takesSlot(item.box));
    if (item.hasSlot) for (const sizing of this.#sizings) sizing.invalidate(item);
    this.#changed.add(item);
    this.#dirtyProxy();
  }

  markStale(item: Item): void {
    this.#stale.add(item);
  }

  hasDeferred(top: number, bottom: number): boolean {
    return this.#deferredOn(top, bottom).length > 0;
  }

  /** Has the deferred children on these rows of the column laid out in the next pass. */
  require(top: number, bottom: number): void {
    for (const item of this.#deferredOn(top, bottom)) {
      this.#shown?.require(item);
      this.#changed.add(item);
    }
    this.#dirtyProxy();
  }

  /** The children that may reach these rows of the column, in their order. */
  childrenOnRows(top: number, bottom: number): LayoutBox[] {
    const items = this.#slots.between(top - this.#top, bottom - this.#top);
    const reaches = ({ box }: Item): boolean =>
      box.top + box.extentTop < bottom && box.top + box.extentBottom > top;
    const strays = this.#strays.size > 0 ? [...this.#strays].filter(reaches) : [];
    const all =
      strays.length > 0 ? [...new Set([...items, ...strays])].sort((a, b) => a.index - b.index) : items;
    return all.map(({ box }) => box);
  }

  /** Brings the children's boxes up to date, once Yoga has placed the column. */
  read(layout: Layout, hasYogaRun: boolean, isCovered: boolean): void {
    const { column } = this;
    const [contentTop, contentBottom] = [column.contentTop, column.contentBottom];
    const touched = hasYogaRun ? this.#readChanged(layout, isCovered) : [];
    if (!touched) {
      this.#owner.reject(this);
      return;
    }
    for (const { box } of this.#stale) readLayout(layout, box, false, isCovered);
    const hadStrays = this.#strays.size > 0;
    let [top, bottom] = [0, 0];
    if (hasYogaRun) {
      [top, bottom] = this.#slots.update(touched, (item) => this.#heightWithGap(item));
      const before = this.#top;
      this.#top = Math.round(this.#proxy.getComputedTop());
      [top, bottom] = top < bottom && before === this.#top ? [top + before, bottom + before] : [0, 0];
      if (before !== this.#top) bottom = Infinity;
    }
    for (const item of [...touched, ...this.#stale]) this.#noteStray(item);
    this.#stale.clear();
    this.#measureContent();
    if (isCovered || top >= bottom) return;
    // What strays moves with its slot, on rows that the slots do not tell.
    if (bottom === Infinity || hadStrays || this.#strays.size > 0) {
      top = Math.min(contentTop, column.contentTop);
      bottom = Math.max(contentBottom, column.contentBottom);
    }
    layout.damage.addContent(column, top, bottom);
  }

  /** Gives the children back to Yoga. */
  dissolve(): void {
    const { yoga } = this.column;
    yoga.removeChild(this.#proxy);
    for (const { box } of this.#slotless) yoga.removeChild(yogaSlot(box));
    for (const [index, { box }] of this.#slots.items.entries()) {
      box.ownTop = box.top;
      box.item = undefined;
      yoga.insertChild(yogaSlot(box), index);
    }
    this.free();
  }

  free(): void {
    freeYogaNode(this.#proxy);
    for (const sizing of this.#sizings) sizing.free();
  }

  /** Sticky children count wherever their slots are. */
  #deferredOn(top: number, bottom: number): Item[] {
    const sticky = [...(this.column.stickyChildren ?? [])].flatMap(({ item }) => item ?? []);
    const onRows = this.#slots.between(top - this.#top, bottom - this.#top);
    return [...onRows, ...sticky].filter((item) => this.#shown?.deferred.has(item));
  }

  #dirtyProxy(): void {
    if (!this.#isProxyDirty) this.#proxy.markDirty();
    this.#isProxyDirty = true;
  }

  /** Counts an item as one with a slot, as one without, or as gone. */
  #setRole(item: Item, hasSlot: boolean | undefined): void {
    const { box } = item;
    if (hasSlot !== false && this.#slotless.delete(item)) this.column.yoga.removeChild(yogaSlot(box));
    if (hasSlot === false && !this.#slotless.has(item)) {
      this.#slotless.add(item);
      this.column.yoga.insertChild(yogaSlot(box), 0);
    }
    if (!hasSlot && item.hasSlot) for (const sizing of this.#sizings) sizing.remove(item);
    const top = box.top;
    item.hasSlot = hasSlot === true;
    box.ownTop += top - box.top;

    const grows = item.hasSlot && !box.text && Boolean(box.props.flexGrow);
    const shrinks = item.hasSlot && (box.text !== undefined || box.props.flexShrink !== 0);
    const [couldGrow, couldShrink] = [this.#growing > 0, this.#shrinking > 0];
    this.#growing += Number(grows) - Number(item.grows);
    this.#shrinking += Number(shrinks) - Number(item.shrinks);
    item.grows = grows;
    item.shrinks = shrinks;
    if (couldGrow !== this.#growing > 0) this.#proxy.setFlexGrow(Number(!couldGrow));
    if (couldShrink !== this.#shrinking > 0) this.#proxy.setFlexShrink(Number(!couldShrink));
  }

  #measure(width: number, mode: MeasureMode, offeredHeight: number): { width: number; height: number } {
    const sizing = this.#sizingAt(width, mode === MeasureMode.Exactly);
    if (offeredHeight < sizing.height) {
      const isCut = (item: Item): boolean => (sizing.heightOf(item) ?? 0) > offeredHeight;
      // Yoga does not look into a box that is offered no height.
      if (offeredHeight <= 0 || [...this.#capped].some(isCut)) this.#owner.reject(this);
    }
    return { width: sizing.isExact ? width : sizing.widest, height: sizing.height };
  }

  /** The sizes of the children at a width, with all that have changed laid out. */
  #sizingAt(width: number, isExact: boolean): Sizing {
    const sizings = this.#sizings;
    const at = sizings.findIndex((known) => known.isExact === isExact && Object.is(known.width, width));
    const sizing = (at >= 0 && sizings.splice(at, 1)[0]) || this.#createSizing(width, isExact);
    sizings.unshift(sizing);
    if (sizings.length > MOST_SIZINGS) {
      sizings
        .splice(
          sizings.findLastIndex((known) => known !== this.#shown),
          1,
        )[0]
        ?.free();
    }
    for (const item of sizing.flush()) this.#check(item);
    return sizing;
  }

  #createSizing(width: number, isExact: boolean): Sizing {
    const sizing = new Sizing(width, isExact, this.shape);
    const estimates = isExact && this.#owner.mayDefer(this) ? this.#shown : undefined;
    for (const item of this.#slots.items) {
      const estimate = estimates?.heightOf(item);
      if (estimate !== undefined) sizing.defer(item, estimate);
      else if (item.hasSlot) sizing.invalidate(item);
    }
    return sizing;
  }

  #check(item: Item): void {
    if (item.isChecked) return;
    item.isChecked = true;
    const dependence = dependenceOfChild(item.box);
    if (dependence === 'whole') this.#owner.reject(this);
    if (dependence === 'capped') this.#capped.add(item);
    else this.#capped.delete(item);
  }

  /** Reads the items whose boxes are not those of the proxy's width, and returns them; nothing on a misfit. */
  #readChanged(layout: Layout, isCovered: boolean): readonly Item[] | undefined {
    const proxy = this.#proxy;
    const { yoga, width } = this.column;
    if (isDisturbed(this.column)) return undefined;
    const sizing = this.#sizingAt(proxy.getComputedWidth(), true);
    if (!(Math.abs(proxy.getComputedHeight() - sizing.height) < TOLERANCE)) return undefined;
    const left = proxy.getComputedLeft();
    const right = yoga.getComputedPadding(Edge.Right) + yoga.getComputedBorder(Edge.Right);
    const hasShifted = sizing.roundTo(width - left - right);
    const isAllNew = hasShifted || sizing !== this.#shown || Math.round(left) !== this.#left;
    const touched = isAllNew ? this.#slots.items : [...this.#changed];
    this.#left = Math.round(left);
    this.#shown = sizing;
    this.#changed.clear();
    this.#isProxyDirty = false;
    for (const item of touched) {
      if (!item.hasSlot || sizing.deferred.has(item)) continue;
      const { rect } = item.laidOut?.by === sizing && !hasShifted ? item.laidOut : sizing.layOut(item);
      readLayout(layout, item.box, true, isCovered, { ...rect, x: rect.x + this.#left });
    }
    for (const { box } of this.#slotless) if (!box.placeholder) readLayout(layout, box, true, isCovered);
    return this.#slotless.size > 0 ? [...touched, ...this.#slotless] : touched;
  }

  #heightWithGap(item: Item): number {
    return item.hasSlot ? (this.#shown?.heightOf(item) ?? 0) + this.shape.gap : 0;
  }

  #noteStray(item: Item): void {
    const { box } = item;
    const staysInSlot =
      item.hasSlot &&
      box.ownTop + box.extentTop >= 0 &&
      box.ownTop + box.extentBottom <= (this.#shown?.heightOf(item) ?? 0) &&
      box.left + box.extentRight <= this.column.width;
    if (staysInSlot || !isInFlow(box.element) || this.#shown?.deferred.has(item)) this.#strays.delete(item);
    else this.#strays.add(item);
  }

  /** As `measureChildren`, from the two children at the ends and the strays. */
  #measureContent(): void {
    const { column } = this;
    const { items } = this.#slots;
    const ends = [items.find(({ hasSlot }) => hasSlot), items.findLast(({ hasSlot }) => hasSlot)];
    column.contentTop = column.contentBottom = column.contentRight = 0;
    for (const item of [...ends, ...this.#strays]) {
      if (!item) continue;
      const { top, left, extentTop, extentBottom, extentRight } = item.box;
      column.contentTop = Math.min(column.contentTop, top + extentTop);
      column.contentBottom = Math.max(column.contentBottom, top + extentBottom);
      column.contentRight = Math.max(column.contentRight, left + extentRight);
    }
  }
}
