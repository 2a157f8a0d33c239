/*
 * Where nothing grows, shrinks or is aligned, flexbox comes down to addition: each child starts where the one
 * before it ends, and is stretched across its parent. Most messages and rows of a list are like that. They
 * are added up here, for a tenth of what Yoga takes, and need no Yoga node.
 *
 *     ┌ column: 3 rows ───────────┐
 *     │ [ row: 1 ] label  value   │     a row whose children would have to shrink is left to Yoga,
 *     │ [text: 2 ] wrapped at the │     and so is any layout prop that is not named below
 *     │            column's width │
 *     └───────────────────────────┘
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
  readonly margin: Edges;
  /** The border and the padding. */
  readonly inset: Edges;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A box fills the width that it is offered, or takes what its content needs: wrapped, or on one line. */
type Fit = 'fill' | 'wrapped' | 'unwrapped';

const NO_EDGES: Edges = { left: 0, top: 0, horizontal: 0, vertical: 0 };
const NO_PROPS: HostProps = {};
const LONGEST = 10_000;

const isCells = (value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LONGEST;

/** For each layout prop, which of its values need no flexbox. */
const PLAIN_VALUES = new Map(
  LAYOUT_PROPS.map((name): [string, (value: unknown) => boolean] => {
    if (/^(margin|padding|width$|gap$|rowGap$|columnGap$)/.test(name)) return [name, isCells];
    if (/^(border|flexShrink$)/.test(name)) return [name, () => true];
    if (name === 'flexDirection') return [name, (value) => value === 'row' || value === 'column'];
    return [name, (value) => (name === 'flexGrow' ? value === 0 : value === 'nowrap' || value === 'flex')];
  }),
);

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
    hasEdges ||= name !== 'width' && !name.startsWith('flex');
  }
  const isRow = props.flexDirection !== 'column';
  return {
    isRow,
    gap: (isRow ? props.columnGap : props.rowGap) ?? props.gap ?? 0,
    givenWidth: props.width as number | undefined,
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
  if (box.text) return sizeText(box, flow, room, fit) ? flow : undefined;

  const isFilled = fit === 'fill' || givenWidth !== undefined;
  const childFit = isFilled ? (isRow ? 'wrapped' : 'fill') : 'unwrapped';
  let end = 0;
  let across = 0;
  for (const child of box.children) {
    const inner = size(child, room, childFit);
    if (!inner) return undefined;
    const start = child === box.children[0] ? 0 : end + gap;
    const width = inner.width + inner.margin.horizontal;
    const height = inner.height + inner.margin.vertical;
    inner.x = inset.left + inner.margin.left + (isRow ? start : 0);
    inner.y = inset.top + inner.margin.top + (isRow ? 0 : start);
    end = start + (isRow ? width : height);
    across = Math.max(across, isRow ? height : width);
  }
  const contentWidth = isRow ? end : across;
  flow.width = (isFilled ? room : contentWidth) + inset.horizontal;
  flow.height = (isRow ? across : end) + inset.vertical;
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
