import { Edge, type Node as YogaNode } from 'yoga-layout';
import { isInFlow } from '../../tree/ancestry.ts';
import type { LayoutBox } from '../box.ts';
import type { Damage } from '../damage.ts';
import { clipsY, isCollapsed, type Rows, shiftY, standInFor } from '../geometry.ts';
import type { Layout } from '../layout.ts';
import { readLayout } from '../read-layout.ts';
import { yogaNodeOf, yogaSlot } from '../yoga-tree.ts';
import { Item } from './item.ts';
import { StackProxy } from './proxy.ts';
import { isOnBaseline, type Shape, takesSlot } from './rules.ts';
import type { Sizing } from './sizing.ts';
import { Slots } from './slots.ts';

/** What a stack asks of whoever decides which columns are stacked. */
export interface StackOwner {
  /** If children may keep their old heights when the width changes, the rows of those that may not. */
  urgentRows(stack: Stack, isExact: boolean): Rows | undefined;
  /** The children turned out to depend on each other, so the column must be laid out whole. */
  reject(stack: Stack): void;
}

/**
 * A long column whose children are laid out each on its own, as a browser lays out blocks. Each child is an
 * `Item` with a slot of its height, and the slots follow each other. Yoga sees only a proxy for them all, so
 * a change costs one child and not the column.
 *
 *     Yoga's tree      item   height   slot starts at
 *     column           a      2        0
 *     └ proxy, 7 rows  b      4        2      b changed: only b is laid out,
 *                      c      1        6      and c moves because a sum does
 */
export class Stack {
  readonly column: LayoutBox;
  readonly shape: Shape;
  readonly proxy: StackProxy;
  readonly #node: YogaNode;
  readonly #owner: StackOwner;
  readonly #slots: Slots;
  /** Items that have changed since they were last read, and those of which only an extent has. */
  readonly #changed = new Set<Item>();
  readonly #stale = new Set<Item>();
  /** Items that paint outside their slots, and so cannot be found by their rows. */
  readonly #overflowing = new Set<Item>();
  readonly #slotless = new Set<Item>();
  /** The most rows by which any item has reached out of its slot. */
  #overhang = 0;
  /** Where the proxy is in the column. */
  #left = 0;
  #top = 0;

  /** Takes the children that the column has from Yoga. */
  constructor(column: LayoutBox, shape: Shape, owner: StackOwner) {
    this.column = column;
    this.shape = shape;
    this.#node = yogaNodeOf(column);
    this.#owner = owner;
    this.#slots = new Slots(shape.isReversed);
    this.proxy = new StackProxy(shape, {
      items: () => this.#slots.items.filter(({ hasSlot }) => hasSlot),
      urgentItems: (isExact) => {
        const rows = owner.urgentRows(this, isExact);
        return rows && this.#itemsOn(...rows);
      },
      reject: () => owner.reject(this),
    });
    for (const child of column.children) this.#node.removeChild(yogaSlot(child));
    this.#node.insertChild(this.proxy.node, 0);
    for (const [index, child] of column.children.entries()) this.insert(child, index);
  }

  isDeferred({ item }: LayoutBox): boolean {
    return item !== undefined && (this.proxy.shown?.deferred.has(item) ?? false);
  }

  /** The row of the column on which an item's slot starts. */
  startOf(item: Item): number {
    return item.hasSlot && item.index >= 0 ? this.#top + this.#slots.startOf(item) : 0;
  }

  insert(child: LayoutBox, index: number): void {
    child.item = new Item(child);
    this.#slots.insert(child.item, index);
    this.invalidate(child.item);
  }

  remove(child: LayoutBox, index: number): void {
    const { item } = child;
    if (!item) return;
    if (this.#slotless.has(item)) this.#node.removeChild(yogaSlot(child));
    for (const set of [this.#changed, this.#stale, this.#overflowing, this.#slotless]) set.delete(item);
    item.hasSlot = false;
    this.proxy.update(item);
    this.#slots.remove(index);
    child.item = undefined;
  }

  /** Something that Yoga reads has changed in an item. */
  invalidate(item: Item): void {
    const { box } = item;
    const { top } = box;
    item.hasSlot = takesSlot(box);
    // Until the next layout it must stay where it was painted.
    box.ownTop += top - box.top;
    if (item.hasSlot && this.#slotless.delete(item)) this.#node.removeChild(yogaSlot(box));
    if (!item.hasSlot && !this.#slotless.has(item)) {
      this.#slotless.add(item);
      this.#node.insertChild(yogaSlot(box), 0);
    }
    item.laidOut = undefined;
    this.#changed.add(item);
    this.proxy.update(item);
  }

  markStale(item: Item): void {
    this.#stale.add(item);
  }

  /** The items on these rows of the column that await layout. Sticky ones count wherever their slots are. */
  deferredOn(top: number, bottom: number): Item[] {
    const sticky = this.column.stickyChildren.flatMap(({ item }) => item ?? []);
    // Where an item spills onto these rows depends on the heights of all that lie between.
    const starts = this.childrenOnRows(top, bottom).flatMap(({ item }) =>
      item?.overhangs ? this.startOf(item) : [],
    );
    const rows: Rows = [
      starts.reduce((a, b) => Math.min(a, b), top),
      starts.reduce((a, b) => Math.max(a, b), bottom),
    ];
    return [...this.#itemsOn(...rows), ...sticky].filter(({ box }) => this.isDeferred(box));
  }

  /** The items that await layout and that a box's size depends on: the one that it is in, or else all. */
  deferredFor(box: LayoutBox): Item[] {
    let child: LayoutBox | undefined = box;
    while (child && child.parent !== this.column) child = child.parent;
    return this.proxy.deferredFor(child?.item);
  }

  /** Has deferred items laid out in the next pass. */
  require(items: readonly Item[]): void {
    for (const item of items) if (this.isDeferred(item.box)) this.#changed.add(item);
    this.proxy.require(items);
  }

  /** The children that may reach these rows of the column, in their order. */
  childrenOnRows(top: number, bottom: number): LayoutBox[] {
    let items = this.#itemsOn(top, bottom);
    if (this.#overflowing.size > 0) {
      const reaches = ({ box }: Item): boolean =>
        box.top + box.extentTop < bottom && box.top + box.extentBottom > top;
      items = [...new Set([...items, ...[...this.#overflowing].filter(reaches)])].sort(
        (a, b) => a.index - b.index,
      );
    }
    return items.map(({ box }) => box);
  }

  /** Brings the children's boxes up to date, once Yoga has placed the column. */
  read(layout: Layout, hasYogaRun: boolean, isCovered: boolean): void {
    // Hidden children keep their boxes, so that showing them again costs only what has changed.
    if (isCollapsed(standInFor(this.column))) return;
    const sizing = hasYogaRun && !isOnBaseline(this.column) ? this.proxy.fit() : undefined;
    if (hasYogaRun && !sizing) {
      this.#owner.reject(this);
      return;
    }
    const changed = sizing ? this.#readChanged(sizing, layout, isCovered) : [];
    for (const { box } of this.#stale) readLayout(layout, box, false, isCovered);
    for (const item of [...changed, ...this.#stale]) this.#noteOverflow(item);
    this.#stale.clear();
    if (sizing) this.#moveSlots(sizing, changed, isCovered ? undefined : layout.damage);
    this.#measureContent();
  }

  /** Gives the children back to Yoga. */
  dissolve(): void {
    const yoga = this.#node;
    yoga.removeChild(this.proxy.node);
    for (const { box } of this.#slotless) yoga.removeChild(yogaSlot(box));
    for (const [index, { box }] of this.#slots.items.entries()) {
      box.ownTop = box.top;
      box.item = undefined;
      yoga.insertChild(yogaSlot(box), index);
    }
  }

  #itemsOn(top: number, bottom: number): Item[] {
    return this.#slots.between(top - this.#top, bottom - this.#top);
  }

  /** Reads the items whose boxes are not yet those of this sizing, and returns them. */
  #readChanged(sizing: Sizing, layout: Layout, isCovered: boolean): readonly Item[] {
    const { width } = this.column;
    const left = this.proxy.node.getComputedLeft();
    const right = this.#node.getComputedPadding(Edge.Right) + this.#node.getComputedBorder(Edge.Right);
    const roundsAnew = sizing.roundTo(width - left - right);
    const isAllNew = roundsAnew || sizing !== this.proxy.shown || Math.round(left) !== this.#left;
    const items = isAllNew ? this.#slots.items : [...this.#changed, ...this.#slotless];
    this.#left = Math.round(left);
    this.proxy.shown = sizing;
    this.#changed.clear();
    for (const item of items) {
      if (item.box.placeholder || sizing.deferred.has(item)) continue;
      const laidOut =
        item.laidOut?.by === sizing && !roundsAnew ? item.laidOut : item.hasSlot && sizing.layOut(item);
      readLayout(
        layout,
        item.box,
        true,
        isCovered,
        laidOut ? { ...laidOut.rect, x: laidOut.rect.x + this.#left } : undefined,
      );
    }
    return items;
  }

  /** Gives the slots their new heights, and tells `damage` what has moved. */
  #moveSlots(sizing: Sizing, changed: readonly Item[], damage: Damage | undefined): void {
    const [oldTop, oldEnd] = [this.#top, this.#top + this.#slots.length];
    const heightOf = (item: Item): number =>
      item.hasSlot ? (sizing.heightOf(item) ?? 0) + this.shape.gap : 0;
    const rows = this.#slots.update(changed, heightOf);
    this.#top = Math.round(this.proxy.node.getComputedTop());
    if (!damage || (!rows && this.#top === oldTop)) return;
    const { column } = this;
    const overhang = this.#overhang;
    const end = this.#top + this.#slots.length;
    const [growth, lowest] = [end - oldEnd, Math.max(oldEnd, end)];
    if (!rows || this.#top !== oldTop) {
      damage.addRows(column, ...this.#shownRows(Math.min(oldTop, this.#top) - overhang, lowest + overhang));
      return;
    }
    const [top, bottom] = [oldTop + rows[0], oldTop + rows[1]];
    // The slots below the change move as one, unless something lies over them.
    const movesAsOne = overhang === 0 && this.#overflowing.size === 0;
    if (movesAsOne)
      damage.moveRows(column, ...this.#shownRows(Math.min(bottom, bottom - growth), lowest), growth);
    const last = movesAsOne || growth === 0 ? bottom : lowest;
    damage.addRows(column, ...this.#shownRows(top - overhang, last + overhang));
  }

  /** Rows of the column's content, counted from its top as far as it shows them. */
  #shownRows(top: number, bottom: number): Rows {
    const { column } = this;
    const [start, end] = [top - shiftY(column), bottom - shiftY(column)];
    return clipsY(column) ? [Math.max(0, start), Math.min(column.height, end)] : [start, end];
  }

  #noteOverflow(item: Item): void {
    const { box, hasSlot } = item;
    if (this.isDeferred(box) || !isInFlow(box.element)) {
      this.#overflowing.delete(item);
      return;
    }
    const below = box.ownTop + box.extentBottom - (this.proxy.shown?.heightOf(item) ?? 0);
    const overhang = hasSlot ? Math.max(-box.ownTop - box.extentTop, below) : 0;
    item.overhangs = overhang > 0;
    this.#overhang = Math.max(this.#overhang, overhang);
    if (!hasSlot || overhang > 0 || box.left + box.extentRight > this.column.width)
      this.#overflowing.add(item);
    else this.#overflowing.delete(item);
  }

  /** As `measureChildren`, from the children at the two ends and those that overflow. */
  #measureContent(): void {
    const { column } = this;
    const { items } = this.#slots;
    const ends = [items.find(({ hasSlot }) => hasSlot), items.findLast(({ hasSlot }) => hasSlot)];
    column.contentTop = column.contentBottom = column.contentRight = 0;
    for (const item of [...ends, ...this.#overflowing]) {
      if (!item) continue;
      const { top, left, extentTop, extentBottom, extentRight } = item.box;
      column.contentTop = Math.min(column.contentTop, top + extentTop);
      column.contentBottom = Math.max(column.contentBottom, top + extentBottom);
      column.contentRight = Math.max(column.contentRight, left + extentRight);
    }
  }
}
