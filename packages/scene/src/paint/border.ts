import {
  borderStyle,
  type ColorLevel,
  contains,
  graphemes,
  intersect,
  type Rect,
  type Style,
  sanitizeLine,
  stringWidth,
} from '@inkpaw/cells';
import boxes from 'cli-boxes';
import type { LayoutBox } from '../layout/box.ts';
import { borderOf } from '../layout/geometry.ts';
import { colorAt } from '../text/look.ts';
import type { BorderGlyphs, BorderName, Side } from '../tree/styles.ts';
import { paintBorderTitle } from './border-title.ts';
import type { PaintPart } from './context.ts';

/** Throws unless `style` is a border that can be drawn. */
export function checkBorderStyle(style: BorderName | BorderGlyphs): void {
  if (typeof style === 'string' && !Object.hasOwn(boxes, style)) {
    throw new Error(`Unknown borderStyle "${style}". Use one of: ${Object.keys(boxes).join(', ')}.`);
  }
}

/** A user's border character, made safe for one cell. */
function oneCell(text: string): string {
  const [first = ' '] = graphemes(sanitizeLine(String(text ?? '')));
  return stringWidth(first) === 1 ? first : ' ';
}

function styleOf({ props }: LayoutBox, side: Side, level: ColorLevel): Style {
  const color = props[`border${side}Color`] ?? props.borderColor;
  return borderStyle(
    colorAt(color, level),
    colorAt(props[`border${side}BackgroundColor`] ?? props.borderBackgroundColor, level),
    level > 0 && (color === 'dim' || Boolean(props[`border${side}DimColor`] ?? props.borderDimColor)),
  );
}

export const paintBorder: PaintPart = (context, box, x, y, clip) => {
  const { buffer } = context.picture;
  const level = context.options.cellColorLevel;
  const { props, width, height } = box;
  const set = props.borderStyle;
  if (!set) return;
  const glyph = (part: keyof BorderGlyphs): string =>
    typeof set === 'string' ? boxes[set][part] : oneCell(set[part]);
  const top = borderOf(props, 'Top');
  const left = borderOf(props, 'Left');
  const right = borderOf(props, 'Right');
  const bottom = borderOf(props, 'Bottom');
  const innerWidth = Math.max(0, width - left - right);
  const innerHeight = Math.max(0, height - top - bottom);

  const stroke = (line: Rect, part: keyof BorderGlyphs, style: Style): void => {
    const shown = intersect(line, clip);
    const text = glyph(part);
    if (text.length === 1) buffer.fill(shown, text.charCodeAt(0), style);
    else {
      for (let row = shown.y; row < shown.y + shown.height; row++) {
        for (let column = shown.x; column < shown.x + shown.width; column++)
          buffer.put(column, row, text, 1, style);
      }
    }
  };
  const edge = (row: number, part: 'top' | 'bottom', side: Side): void => {
    if (row < clip.y || row >= clip.y + clip.height) return;
    const style = styleOf(box, side, level);
    const end = x + left + innerWidth;
    if (left && contains(clip, x, row)) buffer.put(x, row, glyph(`${part}Left`), 1, style);
    stroke({ x: x + left, y: row, width: innerWidth, height: 1 }, part, style);
    if (right && contains(clip, end, row)) buffer.put(end, row, glyph(`${part}Right`), 1, style);
  };

  if (top) edge(y, 'top', 'Top');
  if (props.borderTitle) paintBorderTitle(context, box, x, y, clip, styleOf(box, 'Top', level));
  if (left) stroke({ x, y: y + top, width: 1, height: innerHeight }, 'left', styleOf(box, 'Left', level));
  if (right) {
    stroke(
      { x: x + width - 1, y: y + top, width: 1, height: innerHeight },
      'right',
      styleOf(box, 'Right', level),
    );
  }
  if (bottom) edge(y + height - 1, 'bottom', 'Bottom');
};
