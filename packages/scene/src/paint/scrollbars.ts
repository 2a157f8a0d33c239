import { BOLD, intersect, lookStyle, NO_LOOK } from '@inkpaw/cells';
import { barsOf } from '../scroll/scrollbar.ts';
import { colorAt } from '../text/look.ts';
import type { PaintPart } from './context.ts';

/** The track, then the thumb. */
const GLYPHS = { y: '│┃', x: '─━' };

export const paintScrollbars: PaintPart<[background: string | undefined]> = (
  context,
  view,
  x,
  y,
  clip,
  background,
) => {
  const { picture, options, focusedView } = context;
  const level = options.cellColorLevel;
  const look = { ...NO_LOOK, bg: colorAt(background, level) };
  const trackStyle = context.translucent.blender.dim(lookStyle(look));
  const isFocused = view === focusedView;
  const thumbStyle = lookStyle({
    ...look,
    fg: colorAt(view.props.scrollbarColor ?? (isFocused ? 'cyan' : undefined), level),
    flags: level && isFocused ? BOLD : 0,
  });
  const visible = intersect(clip, { x, y, width: view.width, height: view.height });
  for (const { axis, track, thumb } of barsOf(view, { x, y })) {
    picture.buffer.fill(intersect(track, visible), GLYPHS[axis].charCodeAt(0), trackStyle);
    picture.buffer.fill(intersect(thumb, visible), GLYPHS[axis].charCodeAt(1), thumbStyle);
  }
};
