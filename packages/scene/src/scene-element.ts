import type { Node as YogaNode } from 'yoga-layout';
import { boxOf, type LayoutBox } from './layout/box.ts';
import { clientRect, scrollSize, standInFor, viewportOf } from './layout/geometry.ts';
import { handlerNames } from './pointer/listener.ts';
import type { Scene } from './scene.ts';
import { scrollIntoView } from './scroll/reveal.ts';
import type { Size } from './text/text-block.ts';
import { plainText } from './text/text-content.ts';
import { isShown } from './tree/ancestry.ts';
import type { DOMElement, DOMRect, ScrollIntoViewOptions, ScrollToOptions } from './tree/dom.ts';
import { TreeElement } from './tree/element.ts';
import type { HostProps } from './tree/props.ts';

/** What a ref holds: a node of the tree, which answers the DOM's questions by asking the stages. */
export class SceneElement extends TreeElement implements DOMElement {
  readonly scene: Scene;

  constructor(nodeName: DOMElement['nodeName'], props: HostProps, scene: Scene) {
    super(nodeName, props);
    this.scene = scene;
  }

  get yogaNode(): YogaNode | undefined {
    const { layout, scrolling } = this.scene;
    const box = this.scene.exactBoxOf(this) && boxOf(this);
    if (!box) return undefined;
    const wasDirty = layout.isDirty;
    const node = layout.exposeYogaNode(box);
    if (!wasDirty) scrolling.update();
    return node;
  }

  get handlerNames(): string[] {
    return handlerNames(this);
  }

  get textContent(): string {
    return plainText(this);
  }

  get scrollTop(): number {
    return this.#content?.scroll?.top ?? 0;
  }

  set scrollTop(top: number) {
    this.scrollTo({ top });
  }

  get scrollLeft(): number {
    return boxOf(this)?.scroll?.left ?? 0;
  }

  set scrollLeft(left: number) {
    this.scrollTo({ left });
  }

  get scrollWidth(): number {
    return this.#scrollSize?.width ?? 0;
  }

  get scrollHeight(): number {
    return this.#scrollSize?.height ?? 0;
  }

  get clientWidth(): number {
    return this.#viewport?.width ?? 0;
  }

  get clientHeight(): number {
    return this.#viewport?.height ?? 0;
  }

  scrollTo(to: ScrollToOptions | number, y?: number): void {
    const { left, top } = typeof to === 'number' ? { left: to, top: y } : to;
    this.#read((view) => this.scene.scrolling.scrollTo(view, left, top));
  }

  scrollBy(by: ScrollToOptions | number, y?: number): void {
    const { left = 0, top = 0 } = typeof by === 'number' ? { left: by, top: y } : by;
    this.#read((view) => this.scene.scrolling.scrollBy(view, left, top));
  }

  scrollIntoView(options: ScrollIntoViewOptions | boolean = {}): void {
    const alignment =
      typeof options === 'boolean' ? ({ block: options ? 'start' : 'end' } as const) : options;
    scrollIntoView(this.scene.scrolling, this, alignment);
  }

  getBoundingClientRect(): DOMRect {
    this.scene.exactBoxOf(this);
    const { x, y, width, height } = clientRect(this);
    return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
  }

  /** Its box, with all that is in it laid out. */
  get #content(): LayoutBox | undefined {
    this.scene.scrolling.makeExact(boxOf(this));
    return boxOf(this);
  }

  get #scrollSize(): Size | undefined {
    const box = this.#content;
    // What is hidden keeps the extents of its last layout.
    return box && isShown(this) ? scrollSize(box) : undefined;
  }

  get #viewport(): Size | undefined {
    this.scene.scrolling.makeExact(boxOf(this)?.container);
    return this.#read((box) => viewportOf(standInFor(box)));
  }

  #read<Value>(read: (box: LayoutBox) => Value): Value | undefined {
    const box = boxOf(this);
    return box && read(box);
  }
}
