import type { Node as YogaNode } from 'yoga-layout';
import { boxOf, type LayoutBox } from './layout/box.ts';
import { clientRect, scrollSize, viewportOf } from './layout/geometry.ts';
import { handlerNames } from './pointer/listener.ts';
import type { Scene } from './scene.ts';
import { scrollIntoView } from './scroll/reveal.ts';
import { plainText } from './text/text-content.ts';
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
    return boxOf(this)?.yoga;
  }

  get handlerNames(): string[] {
    return handlerNames(this);
  }

  get textContent(): string {
    return plainText(this);
  }

  get scrollTop(): number {
    return boxOf(this)?.scroll?.top ?? 0;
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
    return this.#read(scrollSize)?.width ?? 0;
  }

  get scrollHeight(): number {
    return this.#read(scrollSize)?.height ?? 0;
  }

  get clientWidth(): number {
    return this.#read(viewportOf)?.width ?? 0;
  }

  get clientHeight(): number {
    return this.#read(viewportOf)?.height ?? 0;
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
    if (this.isConnected) this.scene.layers.arrange();
    const { x, y, width, height } = clientRect(this);
    return { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
  }

  #read<Value>(read: (box: LayoutBox) => Value): Value | undefined {
    const box = boxOf(this);
    return box && read(box);
  }
}
