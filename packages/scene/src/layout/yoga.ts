import Yoga, { Display, FlexDirection, type Node as YogaNode } from 'yoga-layout';

let liveNodes = 0;

/** How many Yoga nodes exist. They live outside the JavaScript heap, so a leak shows only here. */
export const countYogaNodes = (): number => liveNodes;

export function createYogaNode(kind: 'root' | 'box' | 'placeholder'): YogaNode {
  const node = Yoga.Node.createDefault();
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
