import type { LayoutBox } from '../layout/box.ts';
import type { Layout } from '../layout/layout.ts';

const SHRINK_FIRST = 1e6;
const SHRINK_SECOND = 1e3;

type Dimension = 'width' | 'height';

/** The dimension in which an element shares its parent's room with its siblings. */
const sharedDimension = ({ parent }: LayoutBox): Dimension =>
  !parent?.parent || parent.props.flexDirection?.startsWith('column') ? 'height' : 'width';

const scrollsAlong = ({ props }: LayoutBox, dimension: Dimension): boolean =>
  props.scrollAxis !== (dimension === 'height' ? 'x' : 'y');

const isSized = ({ props }: LayoutBox, dimension: Dimension): boolean => typeof props[dimension] === 'number';

/** A view, and the boxes around it that are as long as they are only because of its content. */
function stretchedBy(view: LayoutBox, dimension: Dimension): LayoutBox[] {
  const found: LayoutBox[] = [];
  for (let node = view; node.container; node = node.container) {
    if (isSized(node, dimension)) break;
    if (sharedDimension(node) !== dimension) continue;
    if (node.props.flexShrink !== undefined) break;
    found.push(node);
  }
  return found;
}

function yieldersFor(view: LayoutBox): LayoutBox[] {
  const dimensions = (['width', 'height'] as const).filter((dimension) => scrollsAlong(view, dimension));
  const stretched = dimensions.flatMap((dimension) => stretchedBy(view, dimension));
  return view.props.flexGrow && view.props.flexShrink === undefined ? [view, ...stretched] : stretched;
}

/**
 * A view that fills its box, or is as long as its content, gives up all the room that is lacking, since
 * it alone can scroll. Yoga has no least size for text, and would crush the siblings of the view and of
 * the boxes around it too.
 */
export class Shrinking {
  readonly #layout: Layout;
  /** For each view, the boxes that yield because of it. */
  readonly #yielding = new Map<LayoutBox, readonly LayoutBox[]>();
  /** For each of those boxes, how many views it yields for. */
  readonly #counts = new Map<LayoutBox, number>();
  readonly #aroundViews = new WeakSet<LayoutBox>();
  readonly #outdated = new Set<LayoutBox>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Call when a view is mounted or unmounted. */
  invalidate(view: LayoutBox): void {
    this.#outdated.add(view);
    for (let box: LayoutBox | undefined = view; box; box = box.container) this.#aroundViews.add(box);
  }

  /** Call when the layout props of any box have changed. */
  restyle(box: LayoutBox): void {
    if (box.scroll) this.#outdated.add(box);
    else if (this.#aroundViews.has(box)) {
      for (const view of this.#yielding.keys())
        if (box.element.contains(view.element)) this.#outdated.add(view);
    }
  }

  /** Tells Yoga who shrinks first. */
  update(): void {
    if (this.#outdated.size === 0) return;
    const affected = new Set<LayoutBox>();
    const count = (boxes: readonly LayoutBox[], change: number): void => {
      for (const box of boxes) {
        this.#counts.set(box, (this.#counts.get(box) ?? 0) + change);
        affected.add(box);
      }
    };
    for (const view of this.#outdated) {
      count(this.#yielding.get(view) ?? [], -1);
      if (view.id) this.#yielding.set(view, yieldersFor(view));
      else this.#yielding.delete(view);
      count(this.#yielding.get(view) ?? [], 1);
    }
    this.#outdated.clear();
    for (const box of affected) {
      const { flexGrow, flexShrink } = box.props;
      const yields = this.#counts.get(box) !== 0;
      if (!yields) this.#counts.delete(box);
      if (!box.id || flexShrink !== undefined) continue;
      this.#layout.setFlexShrink(box, yields ? (flexGrow ? SHRINK_FIRST : SHRINK_SECOND) : 1);
    }
  }
}
