import { intersect, lookStyle, NO_LOOK, PLAIN, type Rect, SPACE } from '@inkpaw/cells';
import type { LayoutBox } from '../layout/box.ts';
import { childrenOnRows } from '../layout/extent.ts';
import { borderOf, clipsX, clipsY, shiftX, shiftY, shownTop, viewportOf } from '../layout/geometry.ts';
import { levelOf, stickyOnRows } from '../layout/sticky.ts';
import { colorAt } from '../text/look.ts';
import { isInFlow } from '../tree/ancestry.ts';
import { paintBorder } from './border.ts';
import { roundColors, surfaceOf } from './canvas.ts';
import type { PaintPart } from './context.ts';
import { paintText } from './paint-text.ts';
import { paintScrollbars } from './scrollbars.ts';
import { opacityOf, paintTranslucent } from './translucency.ts';

/** `through` is the dragged element's: unlike `none`, no descendant can undo it. */
type Hitting = 'auto' | 'none' | 'through';

type PaintBox = PaintPart<[inheritedBackground: string | undefined, inheritedHitting: Hitting]>;

/** Paints a box whose top left is at `x`, `y`, and fills the hit grid in the same order and clip. */
export const paintBox: PaintBox = (context, box, x, y, clip, background, hitting) => {
  const paint = opacityOf(box.props) < 1 ? paintBlended : paintOpaque;
  paint(context, box, x, y, clip, background, hitting);
};

const paintBlended: PaintBox = (context, box, x, y, clip, background, hitting) => {
  const { picture, translucent } = context;
  translucent.add(box);
  const rows = intersect(clip, { ...clip, y: y + box.extentTop, height: box.extentBottom - box.extentTop });
  paintTranslucent(picture.buffer, rows, opacityOf(box.props), translucent.blender, () =>
    paintOpaque(context, box, x, y, clip, background, hitting),
  );
};

const paintOpaque: PaintBox = (context, box, x, y, clip, inheritedBackground, inheritedHitting) => {
  const { props, text } = box;
  context.work.nodesPainted++;
  const isThrough = inheritedHitting === 'through' || box.element === context.dragged;
  const hitting = isThrough ? 'through' : (props.pointerEvents ?? inheritedHitting);
  const id = hitting === 'auto' ? box.id : 0;
  if (id) context.picture.claim(id, x, y, box.width, box.height, clip);
  if (text) {
    text.inherit(inheritedBackground);
    paintText(context, box, x, y, clip, id);
    return;
  }
  const background = props.backgroundColor || inheritedBackground;

  paintDecoration(context, box, x, y, clip, background);
  paintChildren(context, box, x, y, clip, background, hitting);
};

const paintDecoration: PaintPart<[background: string | undefined]> = (
  context,
  box,
  x,
  y,
  clip,
  background,
) => {
  const { picture, options } = context;
  const { props } = box;
  if (props.isLayer)
    picture.buffer.fill(intersect({ x, y, width: box.width, height: box.height }, clip), SPACE, PLAIN);
  if (props.backgroundColor) paintBackground(context, box, x, y, clip);
  if (props.borderStyle) paintBorder(context, box, x, y, clip);
  if (props.draw) {
    const port = viewportOf(box);
    const under = colorAt(background, options.cellColorLevel);
    const surface = surfaceOf(box);
    if (surface?.isTranslucent) context.translucent.add(box);
    surface?.paint(picture.buffer, x + port.x, y + port.y, clip, under, options.showsColors);
    const area = intersect(clip, { ...port, x: x + port.x, y: y + port.y });
    if (options.cellColorLevel < 3) roundColors(picture.buffer, area, options.cellColorLevel);
  }
  if (box.scroll) paintScrollbars(context, box, x, y, clip, background);
};

const paintChildren: PaintBox = (context, box, x, y, clip, background, hitting) => {
  const inner = clipInside(box, x, y, clip);
  if (inner.width === 0 || inner.height === 0) return;
  const contentX = x - shiftX(box);
  const contentY = y - shiftY(box);
  const top = inner.y - contentY;
  const bottom = top + inner.height;
  for (const child of paintOrder(box, top, bottom)) {
    const childTop = shownTop(child);
    if (childTop + child.extentBottom <= top || childTop + child.extentTop >= bottom) continue;
    if (!isInFlow(child.element)) continue;
    const childX = contentX + child.left;
    const childY = contentY + childTop;
    if (child.props.position === 'sticky' && childTop !== child.top)
      hideBeneath(context, child, childX, childY, inner, background);
    paintBox(context, child, childX, childY, inner, background, hitting);
  }
};

/** A sticky box that has left its place hides the rows that scroll by beneath it. */
const hideBeneath: PaintPart<[background: string | undefined]> = (context, box, x, y, clip, background) => {
  const style = lookStyle({ ...NO_LOOK, bg: colorAt(background, context.options.cellColorLevel) });
  context.picture.buffer.fill(intersect({ x, y, width: box.width, height: box.height }, clip), SPACE, style);
};

/** The children that may reach these rows of a box's content, bottom first. */
function paintOrder(box: LayoutBox, top: number, bottom: number): readonly LayoutBox[] {
  let children = childrenOnRows(box, top, bottom);
  if (box.stickyChildren.length > 0)
    children = [
      ...children.filter(({ props }) => props.position !== 'sticky'),
      ...stickyOnRows(box, top, bottom),
    ];
  return children.some(levelOf) ? children.toSorted((a, b) => levelOf(a) - levelOf(b)) : children;
}

function clipInside(box: LayoutBox, x: number, y: number, clip: Rect): Rect {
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

const paintBackground: PaintPart = ({ picture, options }, box, x, y, clip) => {
  const { props } = box;
  const left = borderOf(props, 'Left');
  const top = borderOf(props, 'Top');
  const width = box.width - left - borderOf(props, 'Right');
  const height = box.height - top - borderOf(props, 'Bottom');
  const style = lookStyle({
    ...NO_LOOK,
    bg: colorAt(props.backgroundColor, options.cellColorLevel),
  });
  picture.buffer.fill(intersect({ x: x + left, y: y + top, width, height }, clip), SPACE, style);
};
