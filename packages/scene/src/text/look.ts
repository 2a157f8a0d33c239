import {
  BOLD,
  type Color,
  type ColorLevel,
  DIM,
  downgrade,
  INVERSE,
  ITALIC,
  type Look,
  NO_LOOK,
  parseColor,
  STRIKETHROUGH,
  UNDERLINE,
} from '@inkpaw/cells';
import { closest } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { TextStyles } from '../tree/styles.ts';

/** A colour prop at a colour level. */
export function colorAt(name: string | undefined, level: ColorLevel): Color {
  if (!name || level === 0) return 0;
  return downgrade(parseColor(name), level);
}

/** Ink 4 to 7 hand a colour to chalk by name, so these names style text instead of colouring it. */
const FLAGS = new Map<unknown, number>(
  Object.entries({
    dim: DIM,
    bold: BOLD,
    italic: ITALIC,
    underline: UNDERLINE,
    inverse: INVERSE,
    strikethrough: STRIKETHROUGH,
  }),
);

/** The background that the boxes around an element hand down to it. */
export function backgroundAround(element: Element): string | undefined {
  return closest(element.parentNode, (box) => box.props.backgroundColor)?.props.backgroundColor;
}

/** How a `Text` looks, over the background that it inherits. */
export function lookOf(props: TextStyles, background: string | undefined, level: ColorLevel): Look {
  if (level === 0) return NO_LOOK;
  return {
    fg: colorAt(props.color, level),
    bg: colorAt(props.backgroundColor ?? background, level),
    flags:
      (FLAGS.get(props.color) ?? 0) |
      (props.bold ? BOLD : 0) |
      (props.dimColor ? DIM : 0) |
      (props.italic ? ITALIC : 0) |
      (props.underline ? UNDERLINE : 0) |
      (props.inverse ? INVERSE : 0) |
      (props.strikethrough ? STRIKETHROUGH : 0),
    link: props.href ?? '',
  };
}
