import type { Clock } from '@inkpaw/input';
import { ListenerCounts } from './events/listener-counts.ts';
import { Focus } from './keyboard/focus.ts';
import { boxOf, type LayoutBox } from './layout/box.ts';
import { standInFor, viewsAround } from './layout/geometry.ts';
import { Layers } from './layout/layers.ts';
import { Layout } from './layout/layout.ts';
import { Painter } from './paint/painter.ts';
import { StaticOutput } from './paint/static-output.ts';
import { Pointer } from './pointer/pointer.ts';
import { effectsOfChange, LAYOUT, LISTENING, OFFSET, PAINT, TEXT } from './prop-effects.ts';
import { SceneElement } from './scene-element.ts';
import { Scrolling } from './scroll/scrolling.ts';
import { Selection } from './selection/selection.ts';
import { blockOf, subtreeOf } from './tree/ancestry.ts';
import type { Child, Element, TextNode } from './tree/element.ts';
import type { StageOptions } from './tree/options.ts';
import type { HostProps } from './tree/props.ts';

/** Yoga's WebAssembly stack overflows somewhere between 400 and 500 levels. */
export const DEEPEST_NESTING = 300;

export interface SceneOptions extends StageOptions {
  readonly clock: Clock;
  /** Commits the state that handlers have set, so that the next event meets the tree it leads to. */
  flushState(): void;
}

/** One app's tree and the stages that work on it. Every change to the tree comes here, and is told to each. */
export class Scene {
  readonly options: SceneOptions;
  readonly root: Element = new SceneElement('ink-root', {}, this);
  readonly listeners = new ListenerCounts();
  readonly layout: Layout;
  readonly layers: Layers;
  readonly scrolling: Scrolling;
  readonly painter: Painter;
  readonly statics = new StaticOutput();
  readonly focus: Focus;
  readonly selection: Selection;
  readonly pointer: Pointer;

  constructor(columns: number, rows: number, options: SceneOptions) {
    this.options = options;
    this.layout = new Layout(this.root, options);
    this.layers = new Layers(this.layout);
    this.scrolling = new Scrolling(this.layout);
    this.painter = new Painter(this.layout, this.scrolling, this.layers);
    this.focus = new Focus(this.layers, this.painter);
    this.selection = new Selection(this.painter);
    this.pointer = new Pointer(this, options.clock, options.flushState);
    this.layout.resize(columns, rows);
    this.#connect(this.root);
  }

  get damage(): Layout['damage'] {
    return this.layout.damage;
  }

  get work(): Layout['work'] {
    return this.layout.work;
  }

  resize(columns: number, rows: number): void {
    this.scrolling.rememberPlaces();
    this.layout.resize(columns, rows);
  }

  /** An element's box, with neither its size nor its place in its parent left for later. */
  measuredBoxOf(element: Element): LayoutBox | undefined {
    const box = boxOf(blockOf(element));
    this.scrolling.makeExact(box?.container);
    if (box) this.layers.arrange();
    return box?.element === element ? standInFor(box) : undefined;
  }

  /** The same with its place in the frame, which depends on all that is in the views around it. */
  exactBoxOf(element: Element): LayoutBox | undefined {
    for (const view of viewsAround(boxOf(blockOf(element))?.container?.element))
      this.scrolling.makeExact(view);
    return this.measuredBoxOf(element);
  }

  /** Puts a child before `before`, or last. A child that is already there is moved. */
  insert(parent: Element, child: Child, before?: Child): void {
    this.scrolling.rememberPlaces();
    if (child.parentNode) this.#unlink(parent, child);
    const index = parent.insert(child, before);
    // React may still throw away a subtree that is not in the scene, so it gets no boxes yet.
    if (!parent.isConnected) return;
    if (isText(parent)) this.#invalidateText(parent);
    if (child.nodeName === '#text') return;
    if (!isText(parent)) this.layout.insert(boxOf(child) ?? this.layout.create(child, boxOf(parent)), index);
    if (!child.isConnected) this.#connect(child);
  }

  remove(parent: Element, child: Child): void {
    this.scrolling.rememberPlaces();
    if (child.nodeName !== '#text' && child.isConnected) this.#disconnect(child);
    const box = this.#unlink(parent, child);
    if (box) this.layout.free(box);
    else this.#invalidateText(parent);
  }

  setText(node: TextNode, value: string): void {
    this.scrolling.rememberPlaces();
    node.nodeValue = value;
    if (node.parentNode) this.#invalidateText(node.parentNode);
  }

  setHidden(node: Child, isHidden: boolean): void {
    this.scrolling.rememberPlaces();
    const inside = node.nodeName !== '#text' && node.isConnected ? subtreeOf(node) : [];
    for (const element of inside) this.listeners.count(element, -1);
    node.isHidden = isHidden;
    for (const element of inside) this.listeners.count(element, 1);
    const box = node.nodeName !== '#text' && boxOf(node);
    if (box) {
      this.layout.invalidate(box);
      this.layout.restyle(box);
    } else if (node.parentNode) this.#invalidateText(node.parentNode);
  }

  /** Gives an element new props, and does only the work that the changed ones call for. */
  update(element: Element, props: HostProps): void {
    const previous = element.props;
    const box = boxOf(blockOf(element));
    const effects = box ? effectsOfChange(previous, props) : 0;
    if (effects) this.scrolling.rememberPlaces();
    if (box && effects & PAINT) this.layout.invalidate(box);
    if (box && effects & OFFSET) this.layout.setContentOffset(box, props.contentOffsetY);
    if (effects & LISTENING) this.listeners.count(element, -1);
    element.props = props;
    if (effects & LISTENING) this.listeners.count(element, 1);
    if (!box) return;
    if (effects & TEXT && box.text) this.layout.texts.invalidate(box);
    if (effects & LAYOUT) {
      this.layout.restyle(box, previous);
      this.scrolling.restyle(box);
    }
    if (props.isStatic) this.statics.add(box);
    if (props.draw) this.painter.canvases.invalidate(box);
  }

  destroy(): void {
    if (!this.root.isConnected) return;
    this.#disconnect(this.root);
    this.layout.free(this.layout.root);
  }

  #connect(top: Element): void {
    for (const element of subtreeOf(top)) {
      element.isConnected = true;
      this.listeners.count(element, 1);
      const { scrollAxis, isStatic, draw } = element.props;
      const box = (scrollAxis || isStatic || draw) && boxOf(element);
      if (box && scrollAxis) this.scrolling.add(box);
      if (box && isStatic) this.statics.add(box);
      if (box && draw) this.painter.canvases.invalidate(box);
    }
  }

  #disconnect(top: Element): void {
    for (const element of subtreeOf(top)) {
      element.isConnected = false;
      this.listeners.count(element, -1);
      const box = boxOf(element);
      if (box?.scroll) this.scrolling.remove(box);
      if (box && element.props.draw) this.painter.canvases.remove(box);
    }
  }

  #unlink(parent: Element, child: Child): LayoutBox | undefined {
    const box = child.nodeName === '#text' ? undefined : boxOf(child);
    if (box) this.layout.remove(box);
    parent.remove(child);
    return box;
  }

  #invalidateText(element: Element): void {
    const box = boxOf(blockOf(element));
    if (box?.text) this.layout.texts.invalidate(box);
  }
}

const isText = (element: Element): boolean => element.nodeName.endsWith('text');
