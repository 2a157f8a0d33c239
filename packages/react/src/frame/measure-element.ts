import { type DOMElement, type LayoutBox, type SceneElement, viewportOf } from '@inkpaw/scene';

/** An element's size, and its place in the app's live region before any scrolling. */
export interface ElementMetrics {
  x: number;
  y: number;
  width: number;
  height: number;
  /** The width inside the border. */
  clientWidth: number;
  /** The height inside the border. */
  clientHeight: number;
}

/** Measures a laid-out element. Call it from an effect or a handler: during render it gives zeros. */
export function measureElement(node: DOMElement): ElementMetrics {
  const element = node as SceneElement;
  const own = element.scene?.exactBoxOf(element);
  if (!own) return { x: 0, y: 0, width: 0, height: 0, clientWidth: 0, clientHeight: 0 };
  let x = 0;
  let y = 0;
  for (let box: LayoutBox | undefined = own; box; box = box.container) {
    x += box.left;
    y += box.top;
  }
  const { width: clientWidth, height: clientHeight } = viewportOf(own);
  return { x, y, width: own.width, height: own.height, clientWidth, clientHeight };
}
