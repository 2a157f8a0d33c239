import { type CellBuffer, intersect, type Rect } from '@inkpaw/cells';
import { boxOf, type LayoutBox } from '../layout/box.ts';
import { originOf } from '../layout/geometry.ts';
import type { Layers } from '../layout/layers.ts';
import type { Layout } from '../layout/layout.ts';
import type { Scrolling } from '../scroll/scrolling.ts';
import type { TextRange } from '../text/text-block.ts';
import { blockOf, closest } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { Canvases } from './canvas.ts';
import type { PaintContext } from './context.ts';
import { paintBox } from './paint-box.ts';
import { Picture } from './picture.ts';
import { backdropOf, paintBackdrop } from './translucency.ts';
import { TranslucentBoxes } from './translucent-boxes.ts';

const pointerEventsOf = (element: Element): 'auto' | 'none' =>
  closest(element, (outer) => outer.props.pointerEvents)?.props.pointerEvents ?? 'auto';

/** Paints the damaged rows of the frame, and knows which element is in each cell. */
export class Painter {
  /** Called for each run of rows that is painted again. */
  onRepaint: ((top: number, bottom: number) => void) | undefined;
  readonly canvases = new Canvases();
  readonly #layout: Layout;
  readonly #scrolling: Scrolling;
  readonly #layers: Layers;
  readonly #context: PaintContext;
  #isPointedAt = false;
  /** The strength of each shown layer's backdrop, and the first row that they cover, when last painted. */
  #backdrops = { strengths: '', top: 0 };

  constructor(layout: Layout, scrolling: Scrolling, layers: Layers) {
    const { options, work } = layout;
    this.#layout = layout;
    this.#scrolling = scrolling;
    this.#layers = layers;
    this.#context = {
      picture: new Picture(0, 0),
      options,
      work,
      selected: new Map(),
      translucent: new TranslucentBoxes(layout),
    };
  }

  /** Lets the pointer reach what is under an element that is being dragged. */
  seeThrough(element: Element | undefined): void {
    for (const changed of [this.#context.dragged, element]) {
      const box = changed && boxOf(blockOf(changed));
      if (box) this.#layout.invalidate(box);
    }
    this.#context.dragged = element;
  }

  /** Shows these stretches of text as selected, and no others. */
  showSelection(selected: ReadonlyMap<LayoutBox, TextRange>): void {
    const [first] = selected.keys();
    const colored = closest(first?.element, (outer) => outer.props.selectionColor);
    this.#context.selectionColor = colored?.props.selectionColor;
    this.#repaint([...this.#context.selected.keys(), ...selected.keys()]);
    this.#context.selected = selected;
  }

  /** Shows the keyboard's focus on the scrollbars of this element, if it has any. */
  showFocus(element: Element | undefined): void {
    const box = element && boxOf(element);
    const view = box?.scroll && box;
    this.#repaint([this.#context.focusedView, view]);
    this.#context.focusedView = view;
  }

  /** Brings the earlier stages up to date, repaints the damaged rows, and returns the frame. */
  paint(): CellBuffer {
    const { columns, root, damage } = this.#layout;
    const context = this.#context;
    this.#scrolling.update();
    const height = this.#layers.arrange();
    const width = context.options.isString ? Math.max(columns, root.extentRight) : columns;
    if (width !== context.picture.buffer.width) {
      context.picture = new Picture(width, height);
      damage.setHeight(height);
      damage.addAll();
    } else if (height !== context.picture.buffer.height) {
      context.picture.setHeight(height);
      damage.setHeight(height);
    }
    const { picture } = context;
    if (this.#isPointedAt && !picture.hits) {
      picture.hits = new Uint32Array(width * height);
      damage.addAll();
    }
    this.#prepare();
    this.#followBackdrops(height);
    if (damage.isEmpty) return picture.buffer;
    damage.drain({
      moveRow: (from, to) => picture.moveRow(from, to),
      repaint: (top, bottom) => {
        this.onRepaint?.(top, bottom);
        picture.clearRows(top, bottom);
        context.work.rowsPainted += bottom - top;
        this.paintInto(picture, { x: 0, y: top, width, height: bottom - top });
      },
    });
    return picture.buffer;
  }

  /** Paints a part of the frame, or one box alone, onto any picture. */
  paintInto(picture: Picture, clip: Rect, only?: LayoutBox, background?: string): void {
    const context = picture === this.#context.picture ? this.#context : { ...this.#context, picture };
    // A `Static` is printed at its commit, before any frame has drawn its canvases.
    if (only) this.#prepare();
    const box = only ?? this.#layout.root;
    paintBox(context, box, box.left, box.top, clip, background, 'auto');
    if (only) return;
    // A layer inherits no colour, as it is not shown inside its parent.
    for (const layer of this.#layers.shown) {
      const { left: x, top: y, element, props } = layer;
      if (backdropOf(props) > 0) {
        const { width, height } = picture.buffer;
        const rows = intersect(clip, { x: 0, y: this.#backdrops.top, width, height });
        context.translucent.add(layer);
        paintBackdrop(picture.buffer, rows, backdropOf(props), context.translucent.blender);
      }
      const hitting = context.dragged?.contains(element) ? 'through' : pointerEventsOf(element);
      paintBox(context, layer, x, y, clip, undefined, hitting);
    }
  }

  /** The topmost element in a cell of the frame, whether or not a modal layer shuts it out. */
  elementAt(x: number, y: number): Element | undefined {
    this.#isPointedAt = true;
    const { width, height } = this.paint();
    const { root, rows } = this.#layout;
    if (!(x >= 0 && y >= 0 && x < width)) return undefined;
    if (y >= height) return this.#context.options.fillsWindow && y < rows ? root.element : undefined;
    const box = this.#layout.boxWithId(this.#context.picture.hits?.[y * width + x] ?? 0) ?? root;
    if (!box.text || box.element.children.length === 0) return box.element;
    const origin = originOf(box);
    const inner = box.text.elementAt(x - origin.x, y - origin.y);
    return closest(inner, (element) => pointerEventsOf(element) !== 'none') ?? box.element;
  }

  #prepare(): void {
    const { translucent } = this.#context;
    translucent.update();
    this.canvases.redraw(this.#layout, translucent.blender.defaults);
  }

  /** A backdrop covers the window, but not the rows of a tall frame above it: the history must not be left dim. */
  #followBackdrops(height: number): void {
    const { damage, root, rows, options } = this.#layout;
    const last = this.#backdrops;
    if (!last.strengths && this.#layers.shown.length === 0) return;
    const all = this.#layers.shown.map(({ props }) => backdropOf(props));
    const strengths = all.some(Boolean) ? all.join() : '';
    const top = options.isString ? 0 : Math.max(0, height - rows);
    if (strengths !== last.strengths) damage.addAll();
    else if (strengths) damage.addRows(root, Math.min(top, last.top), Math.max(top, last.top));
    this.#backdrops = { strengths, top };
  }

  #repaint(boxes: readonly (LayoutBox | undefined)[]): void {
    for (const box of boxes) if (box?.id) this.#layout.damage.addBox(box);
    if (boxes.some(Boolean)) this.#layout.options.onChange();
  }
}
