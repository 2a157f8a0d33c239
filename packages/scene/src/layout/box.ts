import type { Node as YogaNode } from 'yoga-layout';
import type { TextBlock } from '../text/text-block.ts';
import type { Element } from '../tree/element.ts';
import type { HostProps } from '../tree/props.ts';
import type { RowIndex } from './extent.ts';
import type { Flow } from './stack/flow.ts';
import type { Item } from './stack/item.ts';
import type { Dependence } from './stack/rules.ts';
import type { Stack } from './stack/stack.ts';
import type { TextMeasure } from './text-measure.ts';
import { createYogaNode } from './yoga.ts';

/** What scrolling does to a view's geometry. */
export interface ScrollPort {
  readonly left: number;
  readonly top: number;
  /** How far it could scroll when it last moved or was laid out, which sizes the thumbs. */
  readonly limit: { readonly left: number; readonly top: number };
  readonly hasVerticalBar: boolean;
  readonly hasHorizontalBar: boolean;
}

const NO_BOXES: readonly LayoutBox[] = [];
const UNSCROLLED: ScrollPort = {
  left: 0,
  top: 0,
  limit: { left: 0, top: 0 },
  hasVerticalBar: false,
  hasHorizontalBar: false,
};

/** An element's box. Nested text has none, nor has an element outside the scene. */
export const boxOf = (element: Element): LayoutBox | undefined => element.layoutSlot as LayoutBox | undefined;

/** Where an element is and how far it paints. Later stages read it; only `layout/` writes it. */
export class LayoutBox {
  readonly element: Element;
  readonly parent: LayoutBox | undefined;
  /** The box that it is placed in and clipped by: its parent, unless it is a layer. */
  readonly container: LayoutBox | undefined;
  /** Its number in the hit grid; 0 once it is freed. */
  id: number;
  /** Absent until Yoga is first to lay it out: see `yogaNodeOf`. */
  yoga: YogaNode | undefined = undefined;
  /** Its layout while it has no Yoga node. */
  flow: Flow | undefined = undefined;
  /** A layer is laid out on its own; this hidden node keeps its place among its siblings. */
  readonly placeholder: YogaNode | undefined;
  text: TextBlock | undefined = undefined;
  measure: TextMeasure | undefined = undefined;
  scroll: ScrollPort | undefined;
  /** Set while it is a column whose children are laid out one by one. */
  stack: Stack | undefined = undefined;
  /** Set while it is a child of such a column. */
  item: Item | undefined = undefined;
  /** What the rules of stacks found for it, until something in it changes. */
  dependence: Dependence | undefined = undefined;

  /** Relative to the container; for a layer, to the frame. */
  left = 0;
  /** As `top`, but in a stack from the start of its slot. */
  ownTop = 0;
  width = 0;
  height = 0;
  /** How far it and its descendants paint, from its own top left. */
  extentTop = 0;
  extentBottom = 0;
  extentRight = 0;
  /** The same for its children alone, before scrolling and clipping. */
  contentTop = 0;
  contentBottom = 0;
  contentRight = 0;
  rowIndex: RowIndex | undefined = undefined;
  /** Its old rows are damaged, and its new ones will be after layout. */
  isChanged = false;
  /** Its extent, or a descendant's, must be worked out again. */
  isStale = false;
  /** Its Yoga node has been handed to other code. */
  isExposed = false;
  /** It is a view in which something is, or has been, sticky. */
  holdsSticky = false;
  readonly #children: LayoutBox[] = [];
  #sticky: Set<LayoutBox> | undefined = undefined;
  #stickyList: readonly LayoutBox[] | undefined = NO_BOXES;

  constructor(element: Element, parent: LayoutBox | undefined, id: number) {
    const { isLayer, scrollAxis } = element.props;
    this.element = element;
    this.parent = parent;
    this.container = isLayer ? undefined : parent;
    this.id = id;
    this.placeholder = isLayer ? createYogaNode('placeholder') : undefined;
    this.scroll = scrollAxis && UNSCROLLED;
    element.layoutSlot = this;
  }

  get props(): HostProps {
    return this.element.props;
  }

  get children(): readonly LayoutBox[] {
    return this.#children;
  }

  /** It is another array whenever one of them has changed, so what is worked out from it can be kept. */
  get stickyChildren(): readonly LayoutBox[] {
    this.#stickyList ??= [...(this.#sticky ?? [])];
    return this.#stickyList;
  }

  /** Relative to the container; for a layer, to the frame. */
  get top(): number {
    return this.item ? this.ownTop + (this.parent?.stack?.startOf(this.item) ?? 0) : this.ownTop;
  }

  indexOf(child: LayoutBox): number {
    const hint = child.item?.index ?? -1;
    return hint >= 0 && this.#children[hint] === child ? hint : this.#children.indexOf(child);
  }

  insert(child: LayoutBox, index: number): void {
    if (index === this.#children.length) this.#children.push(child);
    else this.#children.splice(index, 0, child);
    this.notePosition(child);
  }

  /** Returns the index that the child had. */
  remove(child: LayoutBox): number {
    const index = this.indexOf(child);
    this.#children.splice(index, 1);
    if (this.#sticky?.delete(child)) this.#stickyList = undefined;
    return index;
  }

  /** Call when a child's `position` may have changed. */
  notePosition(child: LayoutBox): void {
    if (child.props.position === 'sticky') {
      this.#sticky = (this.#sticky ?? new Set()).add(child);
      let view: LayoutBox | undefined = this;
      while (view && !view.scroll) view = view.container;
      if (view) view.holdsSticky = true;
    } else if (!this.#sticky?.delete(child)) return;
    this.#stickyList = undefined;
  }

  /** Call when a child's look or geometry has changed. */
  noteChange(child: LayoutBox): void {
    if (this.#sticky?.has(child)) this.#stickyList = undefined;
  }
}
