import type { Element } from '../tree/element.ts';

const SHRINK_FIRST = 1e6;
const SHRINK_SECOND = 1e3;

type Dimension = 'width' | 'height';

/** The dimension in which an element shares its parent's room with its siblings. */
const sharedDimension = ({ parentNode }: Element): Dimension =>
  !parentNode?.parentNode || parentNode.props.flexDirection?.startsWith('column') ? 'height' : 'width';

const scrollsAlong = ({ props }: Element, dimension: Dimension): boolean =>
  props.scrollAxis !== (dimension === 'height' ? 'x' : 'y');

const isSized = ({ props }: Element, dimension: Dimension): boolean => typeof props[dimension] === 'number';

/** A view, and the boxes around it that are as long as they are only because of its content. */
function stretchedBy(view: Element, dimension: Dimension): Element[] {
  const found: Element[] = [];
  for (let node = view; node.parentNode && !node.placeholder; node = node.parentNode) {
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
  #yielding = new Set<Element>();

  /** Tells Yoga who shrinks first, now that these are the views. */
  update(views: ReadonlySet<Element>): void {
    if (views.size === 0 && this.#yielding.size === 0) return;
    const yielding = new Set<Element>();
    for (const view of views) {
      if (view.props.flexGrow && view.props.flexShrink === undefined) yielding.add(view);
      for (const dimension of ['width', 'height'] as const) {
        if (scrollsAlong(view, dimension))
          for (const node of stretchedBy(view, dimension)) yielding.add(node);
      }
    }
    for (const node of this.#yielding) {
      if (!yielding.has(node) && node.props.flexShrink === undefined) node.yogaNode?.setFlexShrink(1);
    }
    for (const { yogaNode, props } of yielding) {
      yogaNode?.setFlexShrink(props.flexGrow ? SHRINK_FIRST : SHRINK_SECOND);
    }
    this.#yielding = yielding;
  }
}
