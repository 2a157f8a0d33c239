import Yoga, { type Config, Display, FlexDirection, type Node as YogaNode } from 'yoga-layout';

let liveNodes = 0;

/** How many Yoga nodes exist. They live outside the JavaScript heap, so a leak shows only here. */
export const countYogaNodes = (): number => liveNodes;

let exactConfig: Config | undefined;

/** The setting of a node whose box Yoga does not round to whole cells. */
function unrounded(): Config {
  exactConfig ??= Yoga.Config.create();
  exactConfig.setPointScaleFactor(0);
  return exactConfig;
}

export function createYogaNode(kind: 'root' | 'box' | 'placeholder' | 'proxy'): YogaNode {
  const node = kind === 'proxy' ? Yoga.Node.create(unrounded()) : Yoga.Node.createDefault();
  liveNodes++;
  if (kind === 'placeholder') node.setDisplay(Display.None);
  if (kind === 'box') {
    node.setFlexDirection(FlexDirection.Row);
    node.setFlexShrink(1);
  }
  return node;
}

export function freeYogaNode(node: YogaNode): void {
  node.free();
  liveNodes--;
}
