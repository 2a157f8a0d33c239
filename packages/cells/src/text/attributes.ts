import { BASIC, type Color, colorKind, colorValue, INDEXED } from '../color.ts';
import {
  BLINK,
  BOLD,
  DIM,
  HIDDEN,
  INVERSE,
  ITALIC,
  OVERLINE,
  STRIKETHROUGH,
  type Style,
  UNDERLINE,
} from '../style.ts';

/** One thing that an escape sequence turns on or off. */
export interface Attribute {
  /** Stands for it in `Style.order`. */
  readonly letter: string;
  readonly field: 'flags' | 'fg' | 'bg' | 'underlineColor' | 'link';
  /** Its bit, where the field is `flags`. */
  readonly flag: number;
  /** The SGR parameters that open and close it. Bold and dim close together. */
  readonly on: number;
  readonly off: number;
}

const flag = (letter: string, bit: number, on: number, off: number): Attribute => ({
  letter,
  field: 'flags',
  flag: bit,
  on,
  off,
});

export const LINK: Attribute = { letter: 'l', field: 'link', flag: 0, on: -1, off: -1 };
export const FOREGROUND: Attribute = { letter: 'f', field: 'fg', flag: 0, on: 38, off: 39 };
export const BACKGROUND: Attribute = { letter: 'g', field: 'bg', flag: 0, on: 48, off: 49 };

/** In the order in which Ink's `<Text>` opens them, which is what an empty `Style.order` means. */
export const ATTRIBUTES: readonly Attribute[] = [
  LINK,
  flag('r', INVERSE, 7, 27),
  flag('s', STRIKETHROUGH, 9, 29),
  flag('u', UNDERLINE, 4, 24),
  flag('i', ITALIC, 3, 23),
  flag('b', BOLD, 1, 22),
  BACKGROUND,
  FOREGROUND,
  flag('d', DIM, 2, 22),
  flag('k', BLINK, 5, 25),
  flag('h', HIDDEN, 8, 28),
  flag('o', OVERLINE, 53, 55),
  { letter: 'c', field: 'underlineColor', flag: 0, on: 58, off: 59 },
];

/** What a style sets an attribute to; falsy when it is off. */
export function settingOf(style: Style, attribute: Attribute): number | string {
  return attribute.field === 'flags' ? style.flags & attribute.flag : style[attribute.field];
}

/** A style's attributes in opening order. Any that `order` does not name come last. */
export function attributesOf(style: Style): Attribute[] {
  const active = ATTRIBUTES.filter((attribute) => settingOf(style, attribute));
  const rank = ({ letter }: Attribute): number => style.order.indexOf(letter) >>> 0;
  return style.order ? active.sort((a, b) => rank(a) - rank(b)) : active;
}

/** What to close and then open, in order, to get from one style to another as Ink's strings do. */
export function changesBetween(from: Style, to: Style): { closed: Attribute[]; opened: Attribute[] } {
  const closed: Attribute[] = [];
  const isClosed = (attribute: Attribute): boolean => closed.some(({ off }) => off === attribute.off);
  for (const attribute of attributesOf(from).reverse()) {
    if (!settingOf(to, attribute) && !isClosed(attribute)) closed.push(attribute);
  }
  const opened = attributesOf(to).filter(
    (attribute) => settingOf(from, attribute) !== settingOf(to, attribute) || isClosed(attribute),
  );
  return { closed, opened };
}

/** The escape sequence that sets an attribute as the style has it. */
export function openingCode(style: Style, { field, on }: Attribute): string {
  if (field === 'link') return `\x1b]8;;${style.link}\x07`;
  return `\x1b[${field === 'flags' ? on : colorParameters(style[field], on)}m`;
}

/** The escape sequence that turns an attribute off. */
export function closingCode(attribute: Attribute): string {
  return attribute === LINK ? '\x1b]8;;\x07' : `\x1b[${attribute.off}m`;
}

function colorParameters(color: Color, introducer: number): string {
  const value = colorValue(color);
  const kind = colorKind(color);
  if (kind === BASIC && introducer !== 58) return `${introducer - 8 + (value < 8 ? value : value + 52)}`;
  if (kind === BASIC || kind === INDEXED) return `${introducer};5;${value}`;
  return `${introducer};2;${value >> 16};${(value >> 8) & 255};${value & 255}`;
}
