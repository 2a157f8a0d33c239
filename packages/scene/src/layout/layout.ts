import type { Node as YogaNode } from 'yoga-layout';
import { TextBlock } from '../text/text-block.ts';
import type { Element } from '../tree/element.ts';
import type { StageOptions } from '../tree/options.ts';
import { LayoutBox, type ScrollPort } from './box.ts';
import { ChangedTexts } from './changed-texts.ts';
import { Damage } from './damage.ts';
import { updateExtent } from './extent.ts';
import { clipsY, thumbRows, viewsAround, wholeCells } from './geometry.ts';
import { readLayout } from './read-layout.ts';
import { Stacks } from './stack/stacks.ts';
import { TextMeasure } from './text-measure.ts';
import { applyStyles, setInsets, showYogaNode } from './yoga-styles.ts';
import { attach, detach, releaseNodes, yogaNodeOf } from './yoga-tree.ts';

/** A percentage on a layer is of the window, and Yoga cannot tell when that has changed. */
const needsYoga = (box: LayoutBox): boolean =>
  typeof box.props.width === 'string' || typeof box.props.height === 'string' || yogaNodeOf(box).isDirty();

/** A layer's greatest width or height in cells, given its limit and the window's size. */
function withinWindow(limit: number | string | undefined, size: number): number {
  const cells = typeof limit === 'string' ? (Number.parseFloat(limit) * size) / 100 : limit;
  return cells !== undefined && cells < size ? cells : size;
}

/**
 * The tree of boxes. Changes are noted as they come, and `run` pays for them once.
 *
 *     call               leaves             and `run` then
 *     texts.invalidate   an outdated text   parses it, and reflows it if it measures differently
 *     reflow             dirty Yoga nodes   has Yoga lay them out
 *     invalidate         a changed box      damages the rows that it has come to
 *     markStale          a stale box        works out how far it paints
 */
export class Layout {
  readonly root: LayoutBox;
  readonly options: StageOptions;
  readonly damage: Damage;
  /** Running totals, by which tests tell that a change cost no more than it should. */
  readonly work = { nodesLaidOut: 0, nodesPainted: 0, rowsPainted: 0 };
  readonly stacks = new Stacks();
  readonly texts = new ChangedTexts(this);
  columns = 0;
  rows = 0;
  /** Whether `run` has anything to do. */
  isDirty = true;
  readonly #boxes: (LayoutBox | undefined)[] = [undefined];
  readonly #freeIds: number[] = [];
  readonly #layers = new Set<LayoutBox>();
  #changed: LayoutBox[] = [];
  #changedViews = new Set<LayoutBox>();
  readonly #laidOutCanvases = new Set<LayoutBox>();

  constructor(root: Element, options: StageOptions) {
    this.options = options;
    this.damage = new Damage(this.#layers);
    this.root = this.create(root, undefined);
  }

  /** In the order they opened. */
  get layers(): ReadonlySet<LayoutBox> {
    return this.#layers;
  }

  boxWithId(id: number): LayoutBox | undefined {
    return this.#boxes[id];
  }

  resize(columns: number, rows: number): void {
    this.columns = columns;
    this.rows = rows;
    yogaNodeOf(this.root).setWidth(columns);
    this.isDirty = true;
  }

  /** Makes the boxes of an element and of all that is in it. */
  create(element: Element, parent: LayoutBox | undefined): LayoutBox {
    const box = new LayoutBox(element, parent, this.#freeIds.pop() ?? this.#boxes.length);
    this.#boxes[box.id] = box;
    if (box.placeholder) this.#layers.add(box);
    if (box.scroll) this.#changedViews.add(box);
    if (element.nodeName === 'ink-text') {
      box.text = new TextBlock(element, this.options);
      box.measure = new TextMeasure(box, box.text);
      this.texts.invalidate(box);
    } else {
      this.#considerStack(box, element.children.length);
      // The host config refuses bare strings in a box.
      for (const child of element.children as Element[])
        attach(box, this.create(child, box), box.children.length);
    }
    return box;
  }

  /** Frees a subtree, parents first: Yoga then need not search them for each child. */
  free(box: LayoutBox): void {
    this.#boxes[box.id] = undefined;
    this.#freeIds.push(box.id);
    box.id = 0;
    box.element.layoutSlot = undefined;
    if (box.scroll) this.#changedViews.delete(box);
    if (box.placeholder) this.#layers.delete(box);
    else this.texts.forget(box);
    if (box.stack) this.stacks.free(box.stack);
    releaseNodes(box);
    for (const child of box.children) this.free(child);
  }

  insert(box: LayoutBox, index: number): void {
    if (box.parent) attach(box.parent, box, index);
    this.invalidate(box);
    this.reflow(box);
  }

  remove(box: LayoutBox): void {
    this.damage.addBox(box);
    if (box.props.position === 'sticky') this.repaintViewOf(box);
    if (box.parent) detach(box.parent, box);
    this.reflow(box.parent ?? box);
  }

  /** Call after the props of a box have changed, or whether it is hidden. */
  restyle(box: LayoutBox, previous?: object): void {
    if (!box.yoga) box.flow = undefined;
    else if (!previous) showYogaNode(box.yoga, box);
    else if (!box.text) applyStyles(box.yoga, box, previous);
    box.parent?.notePosition(box);
    this.stacks.restyle(box);
    this.reflow(box);
  }

  setFlexShrink(box: LayoutBox, factor: number): void {
    const node = yogaNodeOf(box);
    if (node.getFlexShrink() === factor) return;
    node.setFlexShrink(factor);
    this.reflow(box);
  }

  /** Moves a view's content, or shows or hides its scrollbars, which take room from it. */
  setScroll(view: LayoutBox, port: ScrollPort): void {
    const { left, top, limit, hasVerticalBar, hasHorizontalBar } = view.scroll ?? port;
    const hasSameBars = hasVerticalBar === port.hasVerticalBar && hasHorizontalBar === port.hasHorizontalBar;
    this.damage.addRows(view, ...thumbRows(view));
    view.scroll = port;
    if (hasSameBars && left === port.left && limit.left === port.limit.left) {
      this.damage.moveRows(view, 0, view.height, top - port.top);
      this.damage.addRows(view, ...thumbRows(view));
    } else this.damage.addBox(view);
    if (hasSameBars) return;
    setInsets(yogaNodeOf(view), view);
    this.reflow(view);
  }

  /** Call before a box's `contentOffsetY` becomes this. */
  setContentOffset(box: LayoutBox, offset: number | undefined): void {
    const distance = wholeCells(box.props.contentOffsetY) - wholeCells(offset);
    if (clipsY(box) && !box.scroll) this.damage.moveRows(box, 0, box.height, distance);
    else this.invalidate(box);
    this.isDirty = true;
  }

  /** Call before a box's look or geometry changes: its rows are repainted, before and after. */
  invalidate(box: LayoutBox): void {
    if (box.isChanged) return;
    box.isChanged = true;
    this.#changed.push(box);
    this.damage.addBox(box);
    this.isDirty = true;
    this.noteView(box);
    // Layers inherit `pointerEvents` from wherever they are declared.
    if (this.#layers.size === 0) return;
    for (const layer of this.#layers) if (box.element.contains(layer.element)) this.damage.addBox(layer);
  }

  markStale(box: LayoutBox): void {
    for (let outer: LayoutBox | undefined = box; outer && !outer.isStale; outer = outer.container) {
      outer.isStale = true;
      if (outer.item) outer.parent?.stack?.markStale(outer.item);
    }
  }

  noteView(box: LayoutBox): void {
    if (box.scroll) this.#changedViews.add(box);
  }

  noteCanvas(box: LayoutBox): void {
    this.#laidOutCanvases.add(box);
  }

  /** The canvases whose size may have changed since the last call. */
  takeLaidOutCanvases(): LayoutBox[] {
    const boxes = [...this.#laidOutCanvases];
    this.#laidOutCanvases.clear();
    return boxes;
  }

  /** Brings boxes and extents up to date, and returns the scroll views that changed in or of themselves. */
  run(isLazy = false): Set<LayoutBox> {
    this.stacks.isLazy = isLazy;
    const texts = this.texts.refresh();
    for (const box of this.#changed) if (box.id && !box.text && updateExtent(box)) this.markStale(box);
    this.#runYoga();
    // Repeats because a stack whose children turn out to depend on each other is laid out again, whole.
    for (let rejected = this.stacks.endPass(); rejected.length > 0; rejected = this.stacks.endPass()) {
      for (const column of rejected) this.#unstack(column);
      this.#runYoga();
    }
    for (const box of this.#changed) {
      box.isChanged = false;
      if (!box.id) continue;
      box.parent?.noteChange(box);
      this.damage.addBox(box);
    }
    for (const box of texts) if (box.id) this.damage.addBox(box, box.text?.unchangedRows);
    const views = this.#changedViews;
    this.#changed = [];
    this.#changedViews = new Set();
    this.isDirty = false;
    return views;
  }

  /** Something that Yoga reads has changed at this box. */
  reflow(box: LayoutBox): void {
    this.isDirty = true;
    for (let outer: LayoutBox | undefined = box; outer; outer = outer.container) {
      outer.dependence = undefined;
      this.noteView(outer);
      this.#considerStack(outer, outer.children.length);
      // Yoga's own marks stop at a child of a stack, which is the root of its own tree.
      if (!outer.item) continue;
      // One that awaits layout has marked all around it already.
      if (outer !== box && outer.item.hasSlot && !outer.item.laidOut) return;
      outer.parent?.stack?.invalidate(outer.item);
    }
  }

  /** A box's Yoga node, which from the next layout on says what it would under Ink. */
  exposeYogaNode(box: LayoutBox): YogaNode {
    box.isExposed = true;
    for (let outer = box.container; outer; outer = outer.container)
      if (this.stacks.forbid(outer)) this.#unstack(outer);
    return yogaNodeOf(box);
  }

  repaintViewOf(box: LayoutBox): void {
    const [view] = viewsAround(box.element);
    if (view) this.damage.addBox(view);
  }

  /** Strings are always laid out whole, so that their bytes stay Ink's even where Yoga splits a cell. */
  #considerStack(box: LayoutBox, count: number): void {
    if (!this.options.isString) this.stacks.consider(box, count);
  }

  #unstack(column: LayoutBox): void {
    this.invalidate(column);
    this.reflow(column);
  }

  #runYoga(): void {
    const { columns, rows } = this;
    for (const layer of this.#layers) {
      yogaNodeOf(layer).setMaxWidth(withinWindow(layer.props.maxWidth, columns));
      yogaNodeOf(layer).setMaxHeight(withinWindow(layer.props.maxHeight, rows));
    }
    const roots = [this.root, ...this.#layers];
    if (this.texts.resized.size > 0 && roots.some(needsYoga)) this.texts.remeasureResized();
    for (const box of roots) {
      const mustRun = needsYoga(box);
      if (mustRun) yogaNodeOf(box).calculateLayout(box.placeholder && columns, box.placeholder && rows);
      readLayout(this, box, mustRun);
    }
  }
}
