import type { Rect } from '@inkpaw/cells';
import Yoga, { type Config, Display, FlexDirection, MeasureMode, type Node as YogaNode } from 'yoga-layout';
import type { Size } from '../text/text-block.ts';
import { unboxed } from './small-integers.ts';

/** What a text's node asks for its size. */
interface Measurer {
  answer(offered: number, isWidthGiven: boolean): Size;
}

/** Making a node costs ten times as much as clearing one, and giving it a measure function more still. */
const spares = { box: [] as YogaNode[], text: [] as YogaNode[] };
const MOST_SPARES = 2048;
const NO_SIZE: Size = { width: 0, height: 0 };
const measurers = new Map<YogaNode, { current: Measurer | undefined }>();

let liveNodes = 0;
let exactConfig: Config | undefined;

/** How many Yoga nodes are in use. They live outside the JavaScript heap, so a leak shows only here. */
export const countYogaNodes = (): number => liveNodes;

/** The setting of a node whose box Yoga does not round to whole cells. */
function unrounded(): Config {
  exactConfig ??= Yoga.Config.create();
  exactConfig.setPointScaleFactor(0);
  return exactConfig;
}

function withInkDefaults(node: YogaNode): YogaNode {
  node.setFlexDirection(FlexDirection.Row);
  node.setFlexShrink(1);
  return node;
}

function createTextNode(): YogaNode {
  const node = withInkDefaults(Yoga.Node.createDefault());
  const measurer: { current: Measurer | undefined } = { current: undefined };
  node.setMeasureFunc(
    (offered, mode) => measurer.current?.answer(unboxed(offered), mode === MeasureMode.Exactly) ?? NO_SIZE,
  );
  measurers.set(node, measurer);
  return node;
}

export function createYogaNode(kind: 'root' | 'box' | 'text' | 'placeholder' | 'proxy'): YogaNode {
  liveNodes++;
  if (kind === 'text') return spares.text.pop() ?? createTextNode();
  if (kind === 'box') return withInkDefaults(spares.box.pop() ?? Yoga.Node.createDefault());
  const node = kind === 'proxy' ? Yoga.Node.create(unrounded()) : Yoga.Node.createDefault();
  if (kind === 'placeholder') node.setDisplay(Display.None);
  return node;
}

export const computedRect = (node: YogaNode): Rect => ({
  x: unboxed(node.getComputedLeft()),
  y: unboxed(node.getComputedTop()),
  width: unboxed(node.getComputedWidth()),
  height: unboxed(node.getComputedHeight()),
});

export function setMeasurer(textNode: YogaNode, current: Measurer): void {
  const measurer = measurers.get(textNode);
  if (measurer) measurer.current = current;
}

export function freeYogaNode(node: YogaNode): void {
  measurers.delete(node);
  node.free();
  liveNodes--;
}

/** Keeps a node for the next box. It must have no parent and no children, and a text's must not be hidden. */
export function recycleYogaNode(node: YogaNode): void {
  const measurer = measurers.get(node);
  const pool = measurer ? spares.text : spares.box;
  if (pool.length >= MOST_SPARES) {
    freeYogaNode(node);
    return;
  }
  if (measurer) {
    measurer.current = undefined;
    node.markDirty();
  } else node.reset();
  pool.push(node);
  liveNodes--;
}
