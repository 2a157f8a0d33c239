import { drawLine, intersect, NO_LOOK, SPACE, type Style, styledText, wrap } from '@inkpaw/cells';
import { borderOf } from '../layout/geometry.ts';
import type { HostProps } from '../tree/props.ts';
import type { PaintPart } from './context.ts';

const SHARE_OF_ROOM_BEFORE = { left: 0, center: 0.5, right: 1 };
/** In a narrower border, a title that must be cut needs the cells of its spaces. */
const NARROWEST_PADDED = 6;

/** A box's title on one line, or '' if it has none or no top border to show it in. */
export function borderTitleOf(props: HostProps): string {
  if (!props.borderTitle || !borderOf(props, 'Top')) return '';
  return String(props.borderTitle).replace(/[\t-\r]+/g, ' ');
}

/** Writes the title over a top border, `╭─ Title ───╮`. It gives up the dash, then the spaces, before any letter. */
export const paintBorderTitle: PaintPart<[style: Style]> = (context, { props, width }, x, y, clip, style) => {
  const title = borderTitleOf(props);
  const room = width - borderOf(props, 'Left') - borderOf(props, 'Right');
  if (!title || room <= 0 || y < clip.y || y >= clip.y + clip.height) return;
  const look = { ...NO_LOOK, fg: style.fg, bg: style.bg, flags: style.flags };
  const text = styledText(title, look, undefined, context.options.ambiguousWidth);
  const padding = text.width + 2 <= room || (text.width > room && room >= NARROWEST_PADDED) ? 1 : 0;
  const [line] = wrap(text, room - 2 * padding, 'truncate-end');
  if (!line || line.width === 0) return;
  const spare = Math.max(0, room - line.width - 2 * padding);
  const dash = spare >= 2 ? 1 : 0;
  const start = x + borderOf(props, 'Left');
  const share = SHARE_OF_ROOM_BEFORE[props.borderTitleAlign ?? 'left'] ?? 0;
  const left = start + dash + Math.floor((spare - 2 * dash) * share);
  const shown = intersect(clip, { x: start, y, width: room, height: 1 });
  const { buffer } = context.picture;
  buffer.fill(intersect(shown, { x: left, y, width: line.width + 2 * padding, height: 1 }), SPACE, style);
  drawLine(buffer, text, line, left + padding, y, shown);
};
