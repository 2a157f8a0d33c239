import { intersect, lookStyle, NO_LOOK, PLAIN, type Rect, SPACE } from '@inkpaw/cells';
import { firstAbove } from '../layout/extent.ts';
import { borderOf, clipsX, clipsY, shiftX, shiftY, viewportOf } from '../layout/geometry.ts';
import { paintScrollbars } from '../scroll/scrollbar.ts';
import { colorAt } from '../text/look.ts';
import { boxChildren, closest, isInFlow } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import { paintBorder } from './border.ts';
import { paintText } from './paint-text.ts';
import type { Picture } from './picture.ts';

/** `through` is the dragged element's: unlike `none`, no descendant can undo it. */
type Hitting = 'auto' | 'none' | 'through';

/** Paints a layer over whatever is beneath. It inherits no colour, as it is not shown inside its parent. */
export function paintLayer(picture: Picture, layer: Element, clip: Rect): void {
  const { left: x, top: y, width, height, scene } = layer;
  picture.buffer.fill(intersect({ x, y, width, height }, clip), SPACE, PLAIN);
  const inherited = closest(layer, (node) => node.props.pointerEvents)?.props.pointerEvents ?? 'auto';
  paintElement(picture, layer, x, y, clip, undefined, scene.dragged?.contains(layer) ? 'through' : inherited);
}

/** Paints an element whose top left is at `x`, `y`, and fills the hit grid in the same order and clip. */
export function paintElement(
  picture: Picture,
  element: Element,
  x: number,
  y: number,
  clip: Rect,
  inheritedBackground: string | undefined,
  inheritedHitting: Hitting,
): void {
  const { props, scene, text } = element;
  scene.work.nodesPainted++;
  const isThrough = inheritedHitting === 'through' || element === scene.dragged;
  const hitting = isThrough ? 'through' : (props.pointerEvents ?? inheritedHitting);
  const id = hitting === 'auto' ? element.id : 0;
  if (id) picture.claim(id, x, y, element.width, element.height, clip);
  if (text) {
    text.inherit(inheritedBackground);
    paintText(picture, text, x, y, clip, id);
    return;
  }

  const background = props.backgroundColor || inheritedBackground;
  if (props.backgroundColor) paintBackground(picture, element, x, y, clip);
  if (props.borderStyle) paintBorder(picture.buffer, element, x, y, clip);
  if (element.surface) {
    const viewport = viewportOf(element);
    const under = colorAt(background, scene.options.cellColorLevel);
    element.surface.paint(
      picture.buffer,
      x + viewport.x,
      y + viewport.y,
      clip,
      under,
      scene.options.showsColors,
    );
  }
  if (element.scroll) paintScrollbars(picture.buffer, element, x, y, clip, background);

  const inner = clipInside(element, x, y, clip);
  if (inner.width === 0 || inner.height === 0) return;
  const contentX = x - shiftX(element);
  const contentY = y - shiftY(element);
  const top = inner.y - contentY;
  const bottom = top + inner.height;
  for (const child of candidates(element, top, bottom)) {
    if (child.top + child.extentBottom <= top || child.top + child.extentTop >= bottom) continue;
    if (!isInFlow(child)) continue;
    paintElement(picture, child, contentX + child.left, contentY + child.top, inner, background, hitting);
  }
}

/** The children that may reach these rows, in the order they are painted. */
function candidates(box: Element, top: number, bottom: number): readonly Element[] {
  const { rowIndex } = box;
  let children = boxChildren(box);
  if (rowIndex) {
    children = children.slice(
      firstAbove(rowIndex.bottomSoFar, top),
      firstAbove(rowIndex.topFromHere, bottom - 1),
    );
  }
  if (!box.hasStackedChildren) return children;
  return children.toSorted((a, b) => (a.props.zIndex ?? 0) - (b.props.zIndex ?? 0));
}

function clipInside(box: Element, x: number, y: number, clip: Rect): Rect {
  const horizontally = clipsX(box);
  const vertically = clipsY(box);
  if (!horizontally && !vertically) return clip;
  const viewport = viewportOf(box);
  return intersect(clip, {
    x: horizontally ? x + viewport.x : clip.x,
    y: vertically ? y + viewport.y : clip.y,
    width: horizontally ? viewport.width : clip.width,
    height: vertically ? viewport.height : clip.height,
  });
}

function paintBackground({ buffer }: Picture, box: Element, x: number, y: number, clip: Rect): void {
  const { props } = box;
  const left = borderOf(props, 'Left');
  const top = borderOf(props, 'Top');
  const width = box.width - left - borderOf(props, 'Right');
  const height = box.height - top - borderOf(props, 'Bottom');
  const style = lookStyle({
    ...NO_LOOK,
    bg: colorAt(props.backgroundColor, box.scene.options.cellColorLevel),
  });
  buffer.fill(intersect({ x: x + left, y: y + top, width, height }, clip), SPACE, style);
}
