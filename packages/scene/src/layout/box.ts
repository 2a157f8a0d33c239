import type { Node as YogaNode } from 'yoga-layout';
import type { TextBlock } from '../text/text-block.ts';
import type { Element } from '../tree/element.ts';
import type { HostProps } from '../tree/props.ts';
import type { RowIndex } from './extent.ts';
import type { TextMeasure } from './text-measure.ts';
import { createYogaNode, freeYogaNode } from './yoga.ts';

/** What scrolling does to a view's geometry. */
export interface ScrollPort {
  readonly left: number;
  readonly top: number;
  readonly hasVerticalBar: boolean;
  readonly hasHorizontalBar: boolean;
}

const boxes = new WeakMap<Element, LayoutBox>();

/** An element's box. Nested text has none, nor has an element outside the scene. */
export const boxOf = (element: Element): LayoutBox | undefined => boxes.get(element);

/** Where an element is and how far it paints. Later stages read it; only `layout/` writes it. */
export class LayoutBox {
  readonly element: Element;
  readonly parent: LayoutBox | undefined;
  /** The box that it is placed in and clipped by: its parent, unless it is a layer. */
  readonly container: LayoutBox | undefined;
  /** Its number in the hit grid; 0 once it is freed. */
  id: number;
  readonly yoga: YogaNode;
  /** A layer is laid out on its own; this hidden node keeps its place among its siblings. */
  readonly placeholder: YogaNode | undefined;
  text: TextBlock | undefined = undefined;
  measure: TextMeasure | undefined = undefined;
  scroll: ScrollPort | undefined;

  /** Relative to the container; for a layer, to the frame. */
  left = 0;
  top = 0;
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
  /** Whether any child has one. */
  hasZIndex = false;
  /** Its old rows are damaged, and its new ones will be after layout. */
  isChanged = false;
  /** Its extent, or a descendant's, must be worked out again. */
  isStale = false;
  readonly #children: LayoutBox[] = [];

  constructor(element: Element, parent: LayoutBox | undefined, id: number) {
    const { isLayer, scrollAxis } = element.props;
    this.element = element;
    this.parent = parent;
    this.container = isLayer ? undefined : parent;
    this.id = id;
    this.yoga = createYogaNode(parent ? 'box' : 'root');
    this.placeholder = isLayer ? createYogaNode('placeholder') : undefined;
    this.scroll = scrollAxis && { left: 0, top: 0, hasVerticalBar: false, hasHorizontalBar: false };
    boxes.set(element, this);
  }

  get props(): HostProps {
    return this.element.props;
  }

  get children(): readonly LayoutBox[] {
    return this.#children;
  }

  insert(child: LayoutBox, index: number): void {
    this.#children.splice(index, 0, child);
    this.yoga.insertChild(child.placeholder ?? child.yoga, index);
  }

  remove(child: LayoutBox): void {
    this.#children.splice(this.#children.indexOf(child), 1);
    this.yoga.removeChild(child.placeholder ?? child.yoga);
  }

  free(): void {
    boxes.delete(this.element);
    this.id = 0;
    freeYogaNode(this.yoga);
    if (this.placeholder) freeYogaNode(this.placeholder);
  }
}
