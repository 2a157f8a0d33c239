import {
  Align,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  Overflow,
  PositionType,
  Wrap,
  type Node as YogaNode,
} from 'yoga-layout';
import { isDisplayed } from '../tree/ancestry.ts';
import type { Side } from '../tree/styles.ts';
import type { LayoutBox } from './box.ts';
import { insetOf } from './geometry.ts';

export function showYogaNode(node: YogaNode, { element }: LayoutBox): void {
  node.setDisplay(isDisplayed(element) ? Display.Flex : Display.None);
}

/** Reserves room for the border, and for the scrollbars that are showing. */
export function setInsets(node: YogaNode, box: LayoutBox): void {
  node.setBorder(Edge.Top, insetOf(box, 'Top'));
  node.setBorder(Edge.Right, insetOf(box, 'Right'));
  node.setBorder(Edge.Bottom, insetOf(box, 'Bottom'));
  node.setBorder(Edge.Left, insetOf(box, 'Left'));
}

/** Yoga's 32-bit floats count whole cells exactly up to here. */
const LARGEST_LENGTH = 2 ** 24;

function amount(value: unknown): number | undefined {
  const number = typeof value === 'string' ? Number.parseFloat(value) : value;
  if (typeof number !== 'number' || !Number.isFinite(number)) return undefined;
  return Math.max(-LARGEST_LENGTH, Math.min(LARGEST_LENGTH, number));
}

/** As in Ink, any string is a percentage. */
function length(value: unknown): number | `${number}%` | undefined {
  const number = amount(value);
  return typeof value === 'string' && number !== undefined ? `${number}%` : number;
}

type Setter = (node: YogaNode, box: LayoutBox) => void;

/** For each prop that affects layout, how to hand its current value to Yoga. */
const STYLE_SETTERS = new Map<string, Setter>();

function define(name: string, set: (node: YogaNode, value: unknown) => void): void {
  STYLE_SETTERS.set(name, (node, { props }) => set(node, (props as Record<string, unknown>)[name]));
}

function defineChoice<Value>(
  name: string,
  choices: Record<string, Value>,
  fallback: Value,
  set: (node: YogaNode, value: Value) => void,
): void {
  const byName = new Map<unknown, Value>(Object.entries(choices));
  define(name, (node, value) => set(node, byName.get(value) ?? fallback));
}

const SIDES = { Top: Edge.Top, Right: Edge.Right, Bottom: Edge.Bottom, Left: Edge.Left };

for (const [suffix, edge] of Object.entries({
  '': Edge.All,
  X: Edge.Horizontal,
  Y: Edge.Vertical,
  ...SIDES,
})) {
  define(`margin${suffix}`, (node, value) => node.setMargin(edge, value === 'auto' ? value : amount(value)));
  define(`padding${suffix}`, (node, value) => node.setPadding(edge, amount(value)));
}
for (const [side, edge] of Object.entries(SIDES)) {
  const name = side.toLowerCase() as Lowercase<Side>;
  // A sticky box is laid out as if it had no offsets: they apply when its view scrolls.
  STYLE_SETTERS.set(name, (node, { props }) =>
    node.setPosition(edge, props.position === 'sticky' ? undefined : length(props[name])),
  );
  STYLE_SETTERS.set(`border${side}`, setInsets);
}
STYLE_SETTERS.set('borderStyle', setInsets).set('display', showYogaNode);

define('gap', (node, value) => node.setGap(Gutter.All, amount(value)));
define('columnGap', (node, value) => node.setGap(Gutter.Column, amount(value)));
define('rowGap', (node, value) => node.setGap(Gutter.Row, amount(value)));
define('flexGrow', (node, value) => node.setFlexGrow(amount(value) ?? 0));
define('flexShrink', (node, value) => node.setFlexShrink(amount(value) ?? 1));
define('flexBasis', (node, value) => node.setFlexBasis(length(value) ?? 'auto'));
define('width', (node, value) => node.setWidth(length(value) ?? 'auto'));
define('height', (node, value) => node.setHeight(length(value) ?? 'auto'));
define('minWidth', (node, value) => node.setMinWidth(length(value)));
define('minHeight', (node, value) => node.setMinHeight(length(value)));
define('maxWidth', (node, value) => node.setMaxWidth(length(value)));
define('maxHeight', (node, value) => node.setMaxHeight(length(value)));
define('aspectRatio', (node, value) => node.setAspectRatio(amount(value)));
define('isUnbounded', (node, value) => node.setOverflow(value ? Overflow.Scroll : Overflow.Visible));

export const ALIGNMENTS = {
  'flex-start': Align.FlexStart,
  center: Align.Center,
  'flex-end': Align.FlexEnd,
  stretch: Align.Stretch,
  baseline: Align.Baseline,
  'space-between': Align.SpaceBetween,
  'space-around': Align.SpaceAround,
  'space-evenly': Align.SpaceEvenly,
};
const JUSTIFICATIONS = {
  center: Justify.Center,
  'flex-end': Justify.FlexEnd,
  'space-between': Justify.SpaceBetween,
  'space-around': Justify.SpaceAround,
  'space-evenly': Justify.SpaceEvenly,
};
const DIRECTIONS = {
  column: FlexDirection.Column,
  'row-reverse': FlexDirection.RowReverse,
  'column-reverse': FlexDirection.ColumnReverse,
};
const WRAPS = { wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse };
const POSITIONS = { absolute: PositionType.Absolute, static: PositionType.Static };

defineChoice('alignItems', ALIGNMENTS, Align.Stretch, (node, value) => node.setAlignItems(value));
defineChoice('alignSelf', ALIGNMENTS, Align.Auto, (node, value) => node.setAlignSelf(value));
defineChoice('alignContent', ALIGNMENTS, Align.FlexStart, (node, value) => node.setAlignContent(value));
defineChoice('justifyContent', JUSTIFICATIONS, Justify.FlexStart, (node, value) =>
  node.setJustifyContent(value),
);
defineChoice('flexDirection', DIRECTIONS, FlexDirection.Row, (node, value) => node.setFlexDirection(value));
defineChoice('flexWrap', WRAPS, Wrap.NoWrap, (node, value) => node.setFlexWrap(value));
defineChoice('position', POSITIONS, PositionType.Relative, (node, value) => node.setPositionType(value));

/** The props that Yoga is told of. */
export const LAYOUT_PROPS: readonly string[] = [...STYLE_SETTERS.keys()];

/** Hands Yoga the props of a box, or those that differ from `previous`. */
export function applyStyles(node: YogaNode, box: LayoutBox, previous?: object): void {
  const [before, now] = [previous, box.props] as Record<string, unknown>[];
  for (const name in previous ? { ...before, ...now } : now) {
    if (before?.[name] !== now?.[name]) STYLE_SETTERS.get(name)?.(node, box);
  }
  if (before && before.position !== now?.position) {
    for (const side in SIDES) STYLE_SETTERS.get(side.toLowerCase())?.(node, box);
  }
}
