import type { DOMElement, DOMText, ElementStyle } from './dom.ts';
import type { HostProps } from './props.ts';

export class TextNode implements DOMText {
  readonly nodeName = '#text';
  nodeValue: string;
  parentNode: Element | undefined = undefined;
  isHidden = false;

  constructor(value: string) {
    this.nodeValue = value;
  }

  get style(): ElementStyle {
    return {};
  }
}

/** A node as its holders know it: the scene makes every one with the methods of `DOMElement`. */
export type Element = TreeElement & Omit<DOMElement, keyof TreeElement>;

export type Child = Element | TextNode;

/** A node of the tree: its props and its place. Each later stage keeps what it works out for one itself. */
export class TreeElement {
  readonly nodeName: DOMElement['nodeName'];
  props: HostProps;
  parentNode: Element | undefined = undefined;
  /** Whether it is in a scene. React builds subtrees apart from it, and may throw them away. */
  isConnected = false;
  /** Hidden by Suspense or Activity. */
  isHidden = false;
  /** Where layout keeps this element's box, which the tree knows nothing of. A `WeakMap` is far slower. */
  layoutSlot: unknown = undefined;
  readonly #children: Child[] = [];

  constructor(nodeName: DOMElement['nodeName'], props: HostProps) {
    this.nodeName = nodeName;
    this.props = props;
  }

  /** Only text holds `TextNode`s, and a lone string stays in `props.children`. */
  get children(): readonly Child[] {
    return this.#children;
  }

  /** Puts a child before another, or last, and returns its index. */
  insert(this: Element, child: Child, before?: Child): number {
    child.parentNode = this;
    if (!before) return this.#children.push(child) - 1;
    const index = this.#children.indexOf(before);
    this.#children.splice(index, 0, child);
    return index;
  }

  remove(child: Child): void {
    this.#children.splice(this.#children.indexOf(child), 1);
    child.parentNode = undefined;
  }

  get childNodes(): Child[] {
    const { children } = this.props;
    if (this.#children.length > 0 || !isInlineText(children)) return this.#children;
    return [Object.assign(new TextNode(String(children)), { parentNode: this })];
  }

  get style(): ElementStyle {
    const { children: _children, ...style } = this.props;
    return style as ElementStyle;
  }

  get attributes(): Record<string, boolean | string | number> {
    const isPrimitive = (entry: [string, unknown]): entry is [string, boolean | string | number] =>
      /^(boolean|string|number)$/.test(typeof entry[1]);
    return Object.fromEntries(Object.entries<unknown>(this.style).filter(isPrimitive));
  }

  contains(other: DOMElement | null | undefined): boolean {
    for (let node = other; node; node = node.parentNode) if (Object.is(node, this)) return true;
    return false;
  }
}

/** Whether children are one string or number, which needs no node of its own. */
export function isInlineText(children: unknown): children is string | number {
  return typeof children === 'string' || typeof children === 'number';
}
