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

/**
 * A view that fills its box, or is as long as its content, gives up all the room that is lacking, since
 * it alone can scroll. Yoga has no least size for text, and would crush the siblings of the view and of
 * the boxes around it too.
 */
export class Shrinking {
  readonly #layout: Layout;
  #yielding = new Set<LayoutBox>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Tells Yoga who shrinks first, now that these are the views. */
  update(views: readonly LayoutBox[]): void {
    if (views.length === 0 && this.#yielding.size === 0) return;
    const yielding = new Set<LayoutBox>();
    for (const view of views) {
      if (view.props.flexGrow && view.props.flexShrink === undefined) yielding.add(view);
      for (const dimension of ['width', 'height'] as const) {
        if (scrollsAlong(view, dimension))
          for (const node of stretchedBy(view, dimension)) yielding.add(node);
      }
    }
    for (const node of this.#yielding) {
      if (node.id && !yielding.has(node) && node.props.flexShrink === undefined)
        this.#layout.setFlexShrink(node, 1);
    }
    for (const node of yielding) {
      this.#layout.setFlexShrink(node, node.props.flexGrow ? SHRINK_FIRST : SHRINK_SECOND);
    }
    this.#yielding = yielding;
  }
}
