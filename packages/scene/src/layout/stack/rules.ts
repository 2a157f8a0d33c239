// When laying out the children of a column one by one gives just what Yoga gives for the whole column.
import { closest, isDisplayed } from '../../tree/ancestry.ts';
import type { HostProps } from '../../tree/props.ts';
import type { LayoutBox } from '../box.ts';

/** What of a column's props its stack is built on. */
export interface Shape {
  readonly isReversed: boolean;
  readonly gap: number;
  readonly alignItems: HostProps['alignItems'];
}

/**
 * How a box depends on the height of the column around it: not at all, only if that is less than its own
 * (a scroll view then gives way), or in a way that only a whole layout can tell.
 */
export type Dependence = 'none' | 'capped' | 'whole';

const HEIGHTS = ['height', 'minHeight', 'maxHeight', 'top', 'bottom', 'gap', 'rowGap'] as const;
const MARGINS = ['margin', 'marginY', 'marginTop', 'marginBottom'] as const;
const LENGTHS = [...HEIGHTS, ...MARGINS, 'padding', 'paddingY', 'paddingTop', 'paddingBottom'] as const;
const VERTICAL: ReadonlySet<string> = new Set(LENGTHS);

const isWholeRows = (value: unknown): boolean => value === undefined || Number.isInteger(value);
const isColumn = ({ props, parent }: LayoutBox): boolean =>
  !parent || !!props.flexDirection?.startsWith('column');
const usesBaseline = ({ alignItems, alignSelf }: HostProps): boolean =>
  alignItems === 'baseline' || alignSelf === 'baseline';

/** The shape of a box that is a plain column, and `undefined` for any other. */
export function shapeOf(box: LayoutBox): Shape | undefined {
  const {
    flexDirection,
    flexWrap = 'nowrap',
    justifyContent = 'flex-start',
    alignItems,
    isUnbounded,
  } = box.props;
  const gap = box.props.rowGap ?? box.props.gap ?? 0;
  if (!isColumn(box) || flexWrap !== 'nowrap' || !justifyContent.startsWith('flex-') || isUnbounded)
    return undefined;
  if (!Number.isInteger(gap) || gap < 0) return undefined;
  return { isReversed: flexDirection === 'column-reverse', gap, alignItems };
}

/** Whether a box around the column needs more of its children than their size. */
export const isOnBaseline = ({ element }: LayoutBox): boolean =>
  closest(element, (outer) => usesBaseline(outer.props)) !== undefined;

/** Whether a child takes a slot of its column. */
export const takesSlot = ({ element, props }: LayoutBox): boolean =>
  isDisplayed(element) && !props.isLayer && props.position !== 'absolute';

/**
 * Whether a column is stretched across its view, and that gets its width from outside. Yoga then asks how wide
 * the column would like to be only to share out a row, as beside a sidebar, and the view caps the answer.
 */
export function isToldItsWidth(column: LayoutBox, view: LayoutBox): boolean {
  let isInView = true;
  for (let box = column; box.parent; box = box.parent) {
    const { alignItems = 'stretch', flexWrap = 'nowrap' } = box.parent.props;
    const isStretched = (box.props.alignSelf ?? alignItems) === 'stretch' && flexWrap === 'nowrap';
    isInView &&= box !== view;
    if (!takesSlot(box) || (isColumn(box.parent) ? !isStretched : isInView)) return false;
  }
  return true;
}

/** How one child of a column, laid out at this height, depends on the height of the whole. */
export function dependenceOfChild(box: LayoutBox, height: number): Dependence {
  const {
    isStatic,
    position,
    margin = 0,
    marginY = margin,
    marginTop = marginY,
    marginBottom = marginY,
  } = box.props;
  // Slots only ever go down, but negative margins can start the next child above this one's.
  const pullsUp = height + marginTop + marginBottom < 0;
  return isStatic || position === 'static' || pullsUp ? 'whole' : dependenceOf(box, true);
}

function dependenceOf(box: LayoutBox, isInColumn: boolean): Dependence {
  if (box.text || box.flow || !takesSlot(box)) return 'none';
  // Yoga heeds a basis only when it is offered some height.
  if (isInColumn && box.props.flexBasis !== undefined) return 'whole';
  box.dependence ??= findDependence(box);
  return box.dependence;
}

function findDependence(box: LayoutBox): Dependence {
  const { props, stack, children } = box;
  // A percentage is of the height on offer, and a fraction of a row shifts the rounding of all that follows.
  for (const name in props)
    if (VERTICAL.has(name) && !isWholeRows(props[name as keyof HostProps])) return 'whole';
  if (props.aspectRatio !== undefined) return 'whole';
  if (props.height !== undefined) return 'none';
  const column = isColumn(box);
  // Such a column wraps at the height on offer, or takes all of it for children that grow.
  if (column && (props.flexWrap ?? 'nowrap') !== 'nowrap') return 'whole';
  if (
    column &&
    props.flexGrow &&
    (stack ? stack.proxy.canGrow : children.some((child) => child.props.flexGrow))
  )
    return 'whole';
  let dependence: Dependence = props.isUnbounded || stack?.proxy.hasCappedChild ? 'capped' : 'none';
  for (const child of stack ? [] : children) {
    const inner = dependenceOf(child, column);
    if (inner === 'whole') return inner;
    if (inner === 'capped') dependence = inner;
  }
  return dependence;
}
