/*
 * Where children share no room, flexbox comes down to addition: each starts where the one before it ends,
 * and is stretched across its parent. Most messages and rows of a list are like that. They are added up
 * here, for a fraction of what Yoga takes, and need no Yoga node.
 *
 *     ┌ column ─────────────────────┐
 *     │ label  value                │   a row whose children fit
 *     │ ● a body that grows, beside │   a row whose last child alone is flexible, and so has the rest
 *     │   a marker that is rigid    │
 *     └─────────────────────────────┘
 *
 * Any other row is left to Yoga, and so is any layout prop that `PLAIN_VALUES` does not name.
 */
import type { HostProps } from '../../tree/props.ts';
import type { Side } from '../../tree/styles.ts';
import type { LayoutBox } from '../box.ts';
import { borderOf } from '../geometry.ts';
import { LAYOUT_PROPS } from '../yoga-styles.ts';
import { takesSlot } from './rules.ts';

/** The cells before a box or its content, and those on both sides together. */
interface Edges {
  readonly left: number;
  readonly top: number;
  readonly horizontal: number;
  readonly vertical: number;
}

/** A box's layout props as numbers, and the rectangle that they last came to. */
export interface Flow {
  readonly isRow: boolean;
  readonly gap: number;
  readonly givenWidth: number | undefined;
  readonly isFullWidth: boolean;
  readonly minHeight: number;
  readonly grows: boolean;
  readonly shrinks: boolean;
  readonly margin: Edges;
  /** The border and the padding. */
  readonly inset: Edges;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A box fills its column's width, or the rest of its row, or takes what its content needs: wrapped, or on one line. */
type Fit = 'fill' | 'rest' | 'wrapped' | 'unwrapped';

const NO_EDGES: Edges = { left: 0, top: 0, horizontal: 0, vertical: 0 };
const NO_PROPS: HostProps = {};
const LONGEST = 10_000;

const isCells = (value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LONGEST;

const SIDES = ['Top', 'Right', 'Bottom', 'Left'];
const SPACING = ['', 'X', 'Y', ...SIDES].flatMap((edge) => [`margin${edge}`, `padding${edge}`]);
const BORDER = ['Style', ...SIDES].map((edge) => `border${edge}`);
const EDGE_PROPS: ReadonlySet<string> = new Set([...SPACING, ...BORDER]);

type Rule = (value: unknown) => boolean;
const ruleFor = (names: readonly string[], rule: Rule): [string, Rule][] => names.map((name) => [name, rule]);

/** For each layout prop, which of its values can be added up. */
const PLAIN_VALUES = new Map<string, Rule>([
  ...ruleFor(LAYOUT_PROPS, () => false),
  ...ruleFor([...SPACING, 'gap', 'rowGap', 'columnGap', 'minHeight'], isCells),
  ...ruleFor([...BORDER, 'flexShrink'], () => true),
  ['width', (value) => isCells(value) || value === '100%'],
  ['flexDirection', (value) => value === 'row' || value === 'column'],
  ['flexGrow', (value) => value === 0 || value === 1],
  ['flexWrap', (value) => value === 'nowrap'],
  ['display', (value) => value === 'flex'],
]);

function edgesOf(props: HostProps, kind: 'margin' | 'padding'): Edges {
  const on = (side: Side, axis: 'X' | 'Y'): number =>
    (props[`${kind}${side}`] ?? props[`${kind}${axis}`] ?? props[kind] ?? 0) +
    (kind === 'padding' ? borderOf(props, side) : 0);
  const [left, top] = [on('Left', 'X'), on('Top', 'Y')];
  return { left, top, horizontal: left + on('Right', 'X'), vertical: top + on('Bottom', 'Y') };
}

function createFlow(props: HostProps): Flow | undefined {
  let hasEdges = false;
  for (const name in props) {
    const isPlain = PLAIN_VALUES.get(name);
    const value = props[name as keyof HostProps];
    if (!isPlain || value === undefined) continue;
    if (!isPlain(value)) return undefined;
    hasEdges ||= EDGE_PROPS.has(name);
  }
  const isRow = props.flexDirection !== 'column';
  return {
    isRow,
    gap: (isRow ? props.columnGap : props.rowGap) ?? props.gap ?? 0,
    givenWidth: typeof props.width === 'number' ? props.width : undefined,
    isFullWidth: props.width === '100%',
    minHeight: (props.minHeight as number | undefined) ?? 0,
    grows: props.flexGrow === 1,
    shrinks: props.flexShrink !== 0,
    margin: hasEdges ? edgesOf(props, 'margin') : NO_EDGES,
    inset: hasEdges ? edgesOf(props, 'padding') : NO_EDGES,
    x: 0,
    y: 0,
    width: 0,
    height: 0,
  };
}

function sizeText({ measure, text }: LayoutBox, flow: Flow, room: number, fit: Fit): boolean {
  if (!measure || !text) return false;
  const { width, height } = measure.answer(room, fit === 'fill');
  flow.width = fit === 'fill' ? room : width;
  flow.height = height;
  if (fit === 'fill' || text.measured.width <= room) return true;
  // It is shown at the width of its longest line, at which it may break differently.
  return fit === 'wrapped' && width > 0 && measure.answer(width, true).height === height;
}

/** Sizes a box in so many columns, its margins among them, and places its children. */
function size(box: LayoutBox, columns: number, fit: Fit): Flow | undefined {
  if (box.yoga || box.scroll || !takesSlot(box)) return undefined;
  box.flow ??= createFlow(box.text ? NO_PROPS : box.props);
  const { flow } = box;
  if (!flow) return undefined;
  const { isRow, gap, givenWidth, margin, inset } = flow;
  const room = (givenWidth ?? columns - margin.horizontal) - inset.horizontal;
  if (room <= 0) return undefined;
  if (flow.isFullWidth && (fit !== 'fill' || margin.horizontal > 0)) return undefined;
  if (flow.grows && (fit !== 'rest' || !flow.shrinks || givenWidth !== undefined)) return undefined;
  if (box.text) return sizeText(box, flow, room, fit) ? flow : undefined;

  const isFilled = fit === 'fill' || fit === 'rest' || givenWidth !== undefined;
  const childFit = isFilled ? (isRow ? 'wrapped' : 'fill') : 'unwrapped';
  let end = 0;
  let across = 0;
  let isRigid = isRow && isFilled;
  for (const child of box.children) {
    const start = child === box.children[0] ? 0 : end + gap;
    const hasRest = isRigid && child === box.children.at(-1) && !child.text && child.props.flexGrow === 1;
    const inner = hasRest ? size(child, room - start, 'rest') : size(child, room, childFit);
    if (!inner) return undefined;
    isRigid &&= !inner.shrinks;
    const width = inner.width + inner.margin.horizontal;
    const height = inner.height + inner.margin.vertical;
    inner.x = inset.left + inner.margin.left + (isRow ? start : 0);
    inner.y = inset.top + inner.margin.top + (isRow ? 0 : start);
    end = start + (isRow ? width : height);
    across = Math.max(across, isRow ? height : width);
  }
  const contentWidth = isRow ? end : across;
  flow.width = (isFilled ? room : contentWidth) + inset.horizontal;
  flow.height = Math.max(flow.minHeight, (isRow ? across : end) + inset.vertical);
  return contentWidth <= room ? flow : undefined;
}

function stretchChildren({ children }: LayoutBox, { isRow, width, height, inset }: Flow): void {
  for (const child of children) {
    const inner = child.flow as Flow;
    if (isRow) inner.height = height - inset.vertical - inner.margin.vertical;
    else inner.width = inner.givenWidth ?? width - inset.horizontal - inner.margin.horizontal;
    if (!child.text) stretchChildren(child, inner);
  }
}

/** Lays out a child of a column of this width, or at most this, if it needs no flexbox. */
export function layOutFlow(box: LayoutBox, columns: number, isExact: boolean): Flow | undefined {
  const flow = size(box, columns, isExact ? 'fill' : 'unwrapped');
  if (!flow) return undefined;
  flow.x = flow.margin.left;
  flow.y = flow.margin.top;
  stretchChildren(box, flow);
  return flow;
}
