import type { LayoutBox } from './box.ts';
import { insetOf } from './geometry.ts';

/**
 * How wide a text may become without moving anything else: the room left in its box, when it is alone at
 * the start of a row of fixed width, as in a table's cell. Anywhere else, -1.
 */
export function roomInFixedBox(text: LayoutBox): number {
  const box = text.parent;
  // Whoever holds a ref may read the Yoga node, which would lag behind.
  if (box?.children.length !== 1 || 'ref' in text.props) return -1;
  const {
    width,
    flexDirection = 'row',
    justifyContent = 'flex-start',
    paddingRight,
    paddingX,
    padding,
  } = box.props;
  if (width !== box.width || flexDirection !== 'row' || justifyContent !== 'flex-start') return -1;
  const gutter = paddingRight ?? paddingX ?? padding ?? 0;
  return gutter >= 0 ? box.width - text.left - insetOf(box, 'Right') - Math.ceil(gutter) : -1;
}
