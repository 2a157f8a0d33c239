import type { AmbiguousWidth, CellBuffer, ColorLevel } from '@inkpaw/cells';
import { updateExtent } from './layout/extent.ts';
import { originOf } from './layout/geometry.ts';
import { Layers, withinWindow } from './layout/layers.ts';
import { readLayout } from './layout/read-layout.ts';
import { createYogaNode } from './layout/yoga.ts';
import { redrawCanvas } from './paint/canvas.ts';
import { Damage } from './paint/damage.ts';
import { paintElement, paintLayer } from './paint/painter.ts';
import { Picture } from './paint/picture.ts';
import { Demand } from './pointer/demand.ts';
import { layoutWithScrollbars } from './scroll/fit-scrollbars.ts';
import { settleScroll } from './scroll/scroll.ts';
import { Shrinking } from './scroll/shrinking.ts';
import type { TextBlock } from './text/text-block.ts';
import { closest } from './tree/ancestry.ts';
import { Element } from './tree/element.ts';
import { detach } from './tree/mutate.ts';

/** Yoga's WebAssembly stack overflows somewhere between 400 and 500 levels. */
export const DEEPEST_NESTING = 300;

export interface SceneOptions {
  readonly ambiguousWidth: AmbiguousWidth;
  /** The level of the colours put in cells. A live terminal rounds them itself, later. */
  readonly cellColorLevel: ColorLevel;
  /** The level of the strings that a `Transform` receives. */
  readonly stringColorLevel: ColorLevel;
  /** Whether the colours put in cells are seen. */
  readonly showsColors: boolean;
  /** Whether the app has the whole window, rather than the rows that it needs. */
  readonly fillsWindow: boolean;
  /** Whether what is wider than the window is kept, as it is in a string. */
  readonly keepsOverflow: boolean;
  /** Something changed that no commit will announce, such as a scroll position. */
  onChange(): void;
}

/** A percentage on a layer is of the window, and Yoga cannot tell when that has changed. */
const needsYoga = ({ yogaNode, props }: Element): boolean =>
  typeof props.width === 'string' || typeof props.height === 'string' || (yogaNode?.isDirty() ?? false);

/** One app's tree, and the frame that it paints. Changes are noted as they come and paid for once. */
export class Scene {
  readonly options: SceneOptions;
  readonly root: Element;
  readonly damage = new Damage();
  readonly layers = new Layers();
  readonly demand = new Demand();
  /** Running totals, by which tests tell that a change cost no more than it should. */
  readonly work = { nodesLaidOut: 0, nodesPainted: 0, rowsPainted: 0 };
  readonly scrollViews = new Set<Element>();
  /** Views whose `onScroll` is due. */
  readonly scrolled = new Set<Element>();
  readonly pendingStatics = new Set<Element>();
  readonly pendingCanvases = new Set<Element>();
  readonly outdatedTexts: TextBlock[] = [];
  /** Texts that were resized without Yoga, which must hear of it before it next runs. */
  readonly laggingTexts = new Set<TextBlock>();
  /** The element being dragged, which the pointer sees through. */
  dragged: Element | undefined;
  needsLayout = true;
  columns = 0;
  rows = 0;
  #picture = new Picture(0, 0);
  readonly #shrinking = new Shrinking();
  #isPointedAt = false;
  #changed: Element[] = [];
  readonly #elements: (Element | undefined)[] = [undefined];
  readonly #freeIds: number[] = [];

  constructor(options: SceneOptions, columns: number, rows: number) {
    this.options = options;
    this.root = new Element('ink-root', {}, this);
    this.root.yogaNode = createYogaNode('root');
    this.register(this.root);
    this.resize(columns, rows);
  }

  resize(columns: number, rows: number): void {
    this.columns = columns;
    this.rows = rows;
    this.root.yogaNode?.setWidth(columns);
    this.needsLayout = true;
  }

  register(element: Element): void {
    element.id = this.#freeIds.pop() ?? this.#elements.length;
    this.#elements[element.id] = element;
    this.demand.count(element, 1);
    const { props } = element;
    if (props.isLayer) this.layers.all.add(element);
    if (props.scrollAxis) this.scrollViews.add(element);
    if (props.isStatic) this.pendingStatics.add(element);
    if (props.draw) this.pendingCanvases.add(element);
  }

  unregister(element: Element): void {
    this.demand.count(element, -1);
    this.#elements[element.id] = undefined;
    this.#freeIds.push(element.id);
    element.id = 0;
    if (element.text) this.laggingTexts.delete(element.text);
    if (element.placeholder) this.layers.all.delete(element);
    if (element.scroll) this.scrollViews.delete(element);
  }

  /** Call before an element's look or geometry changes: its rows are repainted, before and after. */
  invalidate(element: Element): void {
    if (element.isChanged || !element.id) return;
    element.isChanged = true;
    this.#changed.push(element);
    this.damage.addElement(element);
    this.needsLayout = true;
    // Layers inherit `pointerEvents` from wherever they are declared.
    for (const layer of this.layers.stack) if (element.contains(layer)) this.damage.addElement(layer);
  }

  markStale(element: Element): void {
    for (let node: Element | undefined = element; node && !node.isStale; node = node.parentNode) {
      node.isStale = true;
      if (node.placeholder) break;
    }
  }

  /** Brings boxes and extents up to date. Yoga runs only when a size may have changed. */
  layout(): void {
    if (!this.needsLayout) return;
    const texts = this.outdatedTexts.splice(0);
    for (const text of texts) this.#refreshText(text);
    for (const element of this.#changed) {
      if (element.id && !element.text && updateExtent(element)) this.markStale(element);
    }
    this.#shrinking.update(this.scrollViews);
    for (const layer of this.layers.all) this.#confine(layer);
    if (this.scrollViews.size > 0)
      layoutWithScrollbars([...this.scrollViews], texts, () => this.#layoutRoots());
    else this.#layoutRoots();
    for (const view of this.scrollViews) settleScroll(view);
    for (const element of this.#changed) {
      element.isChanged = false;
      if (element.id) this.damage.addElement(element);
    }
    for (const { element, unchangedRows } of texts) {
      if (element.id) this.damage.addElement(element, unchangedRows);
    }
    this.#changed = [];
    this.needsLayout = false;
  }

  /** Puts the layers beside their anchors, and returns the frame's height. */
  placeLayers(): number {
    return Math.max(this.root.height, this.layers.arrange(this));
  }

  /** Repaints the damaged rows, and returns the frame. */
  paint(): CellBuffer {
    this.layout();
    const height = this.placeLayers();
    const width = this.options.keepsOverflow ? Math.max(this.columns, this.root.extentRight) : this.columns;
    if (width !== this.#picture.buffer.width) {
      this.#picture = new Picture(width, height);
      this.damage.setHeight(height);
      this.damage.addAll();
    } else if (height !== this.#picture.buffer.height) {
      this.#picture.setHeight(height);
      this.damage.setHeight(height);
    }
    if (this.#isPointedAt && !this.#picture.hits) {
      this.#picture.hits = new Uint32Array(width * height);
      this.damage.addAll();
    }
    for (const canvas of this.pendingCanvases) {
      this.pendingCanvases.delete(canvas);
      if (canvas.id) redrawCanvas(canvas);
    }
    this.damage.drain((top, bottom) => this.#paintRows(top, bottom));
    return this.#picture.buffer;
  }

  /** The topmost element in a cell of the frame, whether or not a modal layer shuts it out. */
  elementAt(x: number, y: number): Element | undefined {
    this.#isPointedAt = true;
    const { width, height } = this.paint();
    if (!(x >= 0 && y >= 0 && x < width)) return undefined;
    if (y >= height) return this.options.fillsWindow && y < this.rows ? this.root : undefined;
    const element = this.#elements[this.#picture.hits?.[y * width + x] ?? 0] ?? this.root;
    if (!element.text || element.children.length === 0) return element;
    const origin = originOf(element);
    const inner = element.text.elementAt(x - origin.x, y - origin.y);
    const takesPointer = (node: Element): boolean =>
      closest(node, (outer) => outer.props.pointerEvents)?.props.pointerEvents !== 'none';
    return closest(inner, takesPointer) ?? element;
  }

  /** Every element, in no particular order. */
  get elements(): Element[] {
    return this.#elements.filter((element) => element !== undefined);
  }

  destroy(): void {
    if (this.root.id) detach(this.root);
  }

  #refreshText(text: TextBlock): void {
    const { element } = text;
    if (!element.id) return;
    text.refresh();
    this.damage.addElement(element, text.unchangedRows);
    // Text that Yoga is about to visit gets its extent then; wrapping to its old width would be wasted.
    if (text.awaitsYoga || updateExtent(element)) this.markStale(element);
  }

  #confine({ yogaNode, props }: Element): void {
    yogaNode?.setMaxWidth(withinWindow(props.maxWidth, this.columns));
    yogaNode?.setMaxHeight(withinWindow(props.maxHeight, this.rows));
  }

  #layoutRoots(): boolean {
    const { nodesLaidOut } = this.work;
    if (this.laggingTexts.size > 0 && [this.root, ...this.layers.all].some(needsYoga)) this.#catchYogaUp();
    this.#layoutRoot(this.root);
    for (const layer of this.layers.all) this.#layoutRoot(layer);
    return this.work.nodesLaidOut > nodesLaidOut;
  }

  #catchYogaUp(): void {
    for (const text of this.laggingTexts) text.askYogaAgain();
    this.laggingTexts.clear();
  }

  #layoutRoot(element: Element): void {
    const { yogaNode, placeholder } = element;
    const mustRun = needsYoga(element);
    if (mustRun) yogaNode?.calculateLayout(placeholder && this.columns, placeholder && this.rows);
    readLayout(element, mustRun);
  }

  #paintRows(top: number, bottom: number): void {
    const picture = this.#picture;
    const { width } = picture.buffer;
    picture.clearRows(top, bottom);
    this.work.rowsPainted += bottom - top;
    const clip = { x: 0, y: top, width, height: bottom - top };
    paintElement(picture, this.root, 0, 0, clip, undefined, 'auto');
    for (const layer of this.layers.stack) paintLayer(picture, layer, clip);
  }
}
