import type { Rect } from '@inkpaw/cells';
import { Edge, FlexDirection, type Node as YogaNode } from 'yoga-layout';
import { unboxed } from '../small-integers.ts';
import { computedRect, createYogaNode, freeYogaNode } from '../yoga.ts';
import { ALIGNMENTS } from '../yoga-styles.ts';
import { yogaNodeOf } from '../yoga-tree.ts';
import { layOutFlow } from './flow.ts';
import type { Item } from './item.ts';
import type { Shape } from './rules.ts';

const marginsOf = (node: YogaNode): number =>
  node.getComputedMargin(Edge.Left) + node.getComputedMargin(Edge.Right);

/**
 * The sizes of a stack's children at one width. Yoga may ask for several in one layout, as it does for a
 * column in a row: first how wide it would like to be, then how tall it is at the width that it gets.
 */
export class Sizing {
  /** `NaN` when there is no limit. */
  readonly width: number;
  /** Whether the column has this width, rather than at most this. */
  readonly isExact: boolean;
  readonly #shape: Shape;
  readonly #mayFlow: boolean;
  readonly #heights = new Map<Item, number>();
  readonly #widths = new Map<Item, number>();
  /** Laid out before the next answer. */
  readonly #pending = new Set<Item>();
  /** Laid out only when someone looks or asks. Until then the height at another width stands in. */
  readonly #deferred = new Set<Item>();
  /** A column of this width, in which Yoga lays out one child at a time. */
  #host: YogaNode | undefined;
  #sum = 0;
  #widest: number | undefined;
  #offset = 0;

  constructor(width: number, isExact: boolean, shape: Shape) {
    this.width = unboxed(width);
    this.isExact = isExact;
    this.#shape = shape;
    const isStretched = (shape.alignItems ?? 'stretch') === 'stretch';
    this.#mayFlow = isStretched && width !== 0 && (!isExact || Number.isInteger(width));
  }

  get height(): number {
    return this.#sum + this.#shape.gap * Math.max(0, this.#heights.size - 1);
  }

  get widest(): number {
    if (this.#widest === undefined) {
      this.#widest = 0;
      for (const width of this.#widths.values()) this.#widest = Math.max(this.#widest, width);
    }
    return this.#widest;
  }

  get deferred(): ReadonlySet<Item> {
    return this.#deferred;
  }

  /** The height of an item's slot, with its margins. */
  heightOf(item: Item): number | undefined {
    return this.#heights.get(item);
  }

  invalidate(item: Item): void {
    if (!this.#deferred.has(item)) this.#pending.add(item);
  }

  defer(item: Item, estimate: number): void {
    this.#deferred.add(item);
    this.#setSize(item, 0, estimate);
  }

  require(item: Item): void {
    if (this.#deferred.delete(item)) this.#pending.add(item);
  }

  remove(item: Item): void {
    this.#pending.delete(item);
    if (!this.#heights.has(item)) return;
    this.#setSize(item, 0, 0);
    for (const collection of [this.#heights, this.#widths, this.#deferred]) collection.delete(item);
  }

  /** Lays out the items that wait for it, and returns them. */
  flush(): Item[] {
    const items = [...this.#pending];
    this.#pending.clear();
    for (const item of items) this.layOut(item);
    if (this.isExact) return items;
    // A width must not be an estimate. The view's is known as soon as one child takes all that is on offer.
    for (const item of this.#deferred) {
      if (this.widest >= this.width) break;
      this.#deferred.delete(item);
      this.layOut(item);
      items.push(item);
    }
    return items;
  }

  layOut(item: Item): NonNullable<Item['laidOut']> {
    const flow = this.#mayFlow ? layOutFlow(item.box, this.width || Infinity, this.isExact) : undefined;
    if (flow) this.#setSize(item, flow.width + flow.margin.horizontal, flow.height + flow.margin.vertical);
    item.laidOut = { by: this, rect: flow ?? this.#layOutByYoga(item) };
    return item.laidOut;
  }

  /**
   * Yoga rounds each edge where it lies on the screen, so a column 40.5 wide gets 41 cells or 40. This puts
   * the host where it gets as many as the column did, and returns whether that moved it.
   */
  roundTo(cells: number): boolean {
    const { width } = this;
    const fits = (start: number): boolean => Math.round(start + width) - Math.round(start) === cells;
    const offset = [0, Math.ceil(width) - width, 0.5, 0.49].find(fits) ?? 0;
    if (offset === this.#offset) return false;
    this.#offset = offset;
    return true;
  }

  free(): void {
    if (this.#host) freeYogaNode(this.#host);
  }

  #createHost(): YogaNode {
    const { isReversed, alignItems = 'stretch' } = this.#shape;
    const host = createYogaNode('root');
    // Stretching would hide how wide a child wants to be.
    host.setAlignItems(ALIGNMENTS[this.isExact ? alignItems : 'flex-start'] ?? ALIGNMENTS.stretch);
    if (isReversed) host.setFlexDirection(FlexDirection.ColumnReverse);
    if (this.isExact) host.setWidth(this.width);
    else if (!Number.isNaN(this.width)) host.setMaxWidth(this.width);
    return host;
  }

  #layOutByYoga(item: Item): Rect {
    this.#host ??= this.#createHost();
    const host = this.#host;
    host.setMargin(Edge.Left, this.#offset);
    const node = yogaNodeOf(item.box);
    host.insertChild(node, 0);
    host.calculateLayout(undefined, undefined);
    const rect = computedRect(node);
    // The host keeps to its limit, but a column grows with a child that is too wide for it.
    const width = this.isExact ? 0 : Math.max(host.getComputedWidth(), rect.width + marginsOf(node));
    this.#setSize(item, width, unboxed(host.getComputedHeight()));
    host.removeChild(node);
    return rect;
  }

  #setSize(item: Item, width: number, height: number): void {
    this.#sum += height - (this.#heights.get(item) ?? 0);
    this.#heights.set(item, height);
    if (this.isExact) return;
    if (this.#widest !== undefined && width >= this.#widest) this.#widest = width;
    else if (this.#widths.get(item) === this.#widest) this.#widest = undefined;
    this.#widths.set(item, width);
  }
}
