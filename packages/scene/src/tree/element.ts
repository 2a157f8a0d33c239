import type { Surface } from '@inkpaw/cells';
import type { Node as YogaNode } from 'yoga-layout';
import type { RowIndex } from '../layout/extent.ts';
import { clientRect, viewportOf } from '../layout/geometry.ts';
import type { Listener } from '../pointer/listener.ts';
import type { Scene } from '../scene.ts';
import { scrollIntoView } from '../scroll/reveal.ts';
import { type ScrollState, scrollElement, scrollSize } from '../scroll/scroll.ts';
import type { TextBlock } from '../text/text-block.ts';
import { plainText } from '../text/text-content.ts';
import type { DOMElement, DOMRect, DOMText, ScrollIntoViewOptions, ScrollToOptions } from './dom.ts';
import type { HostProps } from './props.ts';
import type { Styles } from './styles.ts';

export class TextNode implements DOMText {
  readonly nodeName = '#text';
  nodeValue: string;
  parentNode: Element | undefined = undefined;
  isHidden = false;

  constructor(value: string) {
    this.nodeValue = value;
  }

  get style(): Styles {
    return {};
  }
}

export type Child = Element | TextNode;

/** A node of the scene: its props, its place in the tree, and what layout last worked out for it. */
export class Element implements DOMElement {
  readonly nodeName: DOMElement['nodeName'];
  readonly scene: Scene;
  props: HostProps;
  parentNode: Element | undefined = undefined;
  /** Only text holds `TextNode`s, and a lone string stays in `props.children`. */
  readonly children: Child[] = [];
  /** Its number in the hit grid; 0 while it is not in the scene. */
  id = 0;
  /** Hidden by Suspense or Activity. */
  isHidden = false;
  yogaNode: YogaNode | undefined = undefined;
  /** A layer is laid out on its own; this hidden node keeps its place among its siblings. */
  placeholder: YogaNode | undefined = undefined;

  /** Relative to the parent; for a layer, to the frame. */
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
  hasStackedChildren = false;
  /** Waiting in the scene's list of changes. */
  isChanged = false;
  /** Its extent, or a descendant's, must be worked out again. */
  isStale = false;

  text: TextBlock | undefined = undefined;
  scroll: ScrollState | undefined = undefined;
  surface: Surface | undefined = undefined;
  listeners: readonly Listener[] | undefined = undefined;

  constructor(nodeName: DOMElement['nodeName'], props: HostProps, scene: Scene) {
    this.nodeName = nodeName;
    this.props = props;
    this.scene = scene;
  }

  get childNodes(): Child[] {
    const { children } = this.props;
    if (this.children.length > 0 || !isInlineText(children)) return this.children;
    return [Object.assign(new TextNode(String(children)), { parentNode: this })];
  }

  get style(): Styles {
    const { children: _children, ...style } = this.props;
    return style;
  }

  get attributes(): Record<string, boolean | string | number> {
    const isPrimitive = (entry: [string, unknown]): entry is [string, boolean | string | number] =>
      /^(boolean|string|number)$/.test(typeof entry[1]);
    return Object.fromEntries(Object.entries<unknown>(this.style).filter(isPrimitive));
  }

  get handlerNames(): string[] {
    const sets = [this.props, ...(this.listeners ?? []).map((listener) => listener.handlers ?? {})];
    const names = sets.flatMap((set) =>
      Object.entries(set).flatMap(([name, value]) => (value && /^on[A-Z]/.test(name) ? [name] : [])),
    );
    return [...new Set(names)];
  }

  get textContent(): string {
    return plainText(this);
  }

  get scrollTop(): number {
    return this.scroll?.top ?? 0;
  }

  set scrollTop(top: number) {
    this.scrollTo({ top });
  }

  get scrollLeft(): number {
    return this.scroll?.left ?? 0;
  }

  set scrollLeft(left: number) {
    this.scrollTo({ left });
  }

  get scrollWidth(): number {
    return scrollSize(this).width;
  }

  get scrollHeight(): number {
    return scrollSize(this).height;
  }

  get clientWidth(): number {
    return viewportOf(this).width;
  }

  get clientHeight(): number {
    return viewportOf(this).height;
  }

  scrollTo(to: ScrollToOptions | number, y?: number): void {
    const { left = this.scrollLeft, top = this.scrollTop } =
      typeof to === 'number' ? { left: to, top: y } : to;
    scrollElement(this, left, top);
  }

  scrollBy(by: ScrollToOptions | number, y?: number): void {
    const { left = 0, top = 0 } = typeof by === 'number' ? { left: by, top: y } : by;
    scrollElement(this, this.scrollLeft + left, this.scrollTop + top);
  }

  scrollIntoView(options: ScrollIntoViewOptions | boolean = {}): void {
    scrollIntoView(this, typeof options === 'boolean' ? { block: options ? 'start' : 'end' } : options);
  }

  getBoundingClientRect(): DOMRect {
    if (this.id) this.scene.placeLayers();
    const { x, y, width, height } = clientRect(this);
    return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
  }

  contains(other: DOMElement | null | undefined): boolean {
    for (let node = other; node; node = node.parentNode) if (node === this) return true;
    return false;
  }
}

/** Whether children are one string or number, which needs no node of its own. */
export function isInlineText(children: unknown): children is string | number {
  return typeof children === 'string' || typeof children === 'number';
}
