import { BoundedCache } from '../bounded-cache.ts';
import { BASIC, type Color, type ColorLevel, colorKind, colorValue, DEFAULT_COLOR, RGB } from '../color.ts';
import { nearestColor } from '../palette.ts';
import {
  BLINK,
  BOLD,
  DIM,
  HIDDEN,
  INVERSE,
  ITALIC,
  OVERLINE,
  PLAIN,
  STRIKETHROUGH,
  type Style,
  sameStyle,
  UNDERLINE,
} from '../style.ts';
import { mix, mixText } from './hash.ts';
import { encodeLink } from './link.ts';

const FLAG_CODES = [
  { flags: BOLD, on: ';1', off: '' },
  { flags: DIM, on: ';2', off: '' },
  { flags: ITALIC, on: ';3', off: ';23' },
  { flags: UNDERLINE, on: ';4', off: ';24' },
  { flags: BLINK, on: ';5', off: ';25' },
  { flags: INVERSE, on: ';7', off: ';27' },
  { flags: HIDDEN, on: ';8', off: ';28' },
  { flags: STRIKETHROUGH, on: ';9', off: ';29' },
  { flags: OVERLINE, on: ';53', off: ';55' },
];

function flagCodes(from: number, to: number): string {
  if (from === to) return '';
  // One code ends both bold and dim, so the one that stays is set again.
  const endsWeight = (from & ~to & (BOLD | DIM)) !== 0;
  const kept = endsWeight ? from & ~(BOLD | DIM) : from;
  let codes = endsWeight ? ';22' : '';
  for (const { flags, on, off } of FLAG_CODES) {
    if ((kept ^ to) & flags) codes += to & flags ? on : off;
  }
  return codes;
}

function colorCodes(color: Color, base: 30 | 40): string {
  const value = colorValue(color);
  if (color === DEFAULT_COLOR) return `;${base + 9}`;
  if (colorKind(color) === BASIC) return `;${base + value + (value < 8 ? 0 : 52)}`;
  return `;${base + 8};${colorKind(color) === RGB ? `2;${channels(value, ';')}` : `5;${value}`}`;
}

// With semicolons, a terminal that lacks underline colours would read the rest as dim or blink.
function underlineCodes(color: Color): string {
  const value = colorValue(color);
  if (color === DEFAULT_COLOR) return ';59';
  return colorKind(color) === RGB ? `;58:2::${channels(value, ':')}` : `;58:5:${value}`;
}

const channels = (value: number, separator: string): string =>
  `${value >> 16}${separator}${(value >> 8) & 255}${separator}${value & 255}`;

/** A style as one terminal can show it, with the bytes that select it. */
export class Pen {
  readonly style: Style;
  readonly hash: number;
  readonly #fgCodes: string;
  readonly #bgCodes: string;
  /** The commonest change by far is one of text colour alone. */
  #fromOtherFg: string | undefined;
  #lastOrigin: Style | undefined;
  #lastChange = '';

  constructor(style: Style) {
    this.style = style;
    this.hash = mixText(mix(mix(mix(style.fg, style.bg), style.flags), style.underlineColor), style.link);
    this.#fgCodes = colorCodes(style.fg, 30);
    this.#bgCodes = colorCodes(style.bg, 40);
  }

  looksLike(other: Pen): boolean {
    return this === other || (this.hash === other.hash && sameStyle(this.style, other.style));
  }

  /** The fewest bytes that change the terminal from `previous` to this pen. */
  after(previous: Pen): string {
    const from = previous.style;
    const to = this.style;
    if (from === this.#lastOrigin) return this.#lastChange;
    const onlyFg =
      from.fg !== to.fg &&
      from.bg === to.bg &&
      from.flags === to.flags &&
      from.underlineColor === to.underlineColor &&
      from.link === to.link;
    if (onlyFg) {
      this.#fromOtherFg ??= this.#selectFrom(from);
      return this.#fromOtherFg;
    }
    this.#lastOrigin = from;
    this.#lastChange = this.#selectFrom(from) + (from.link === to.link ? '' : `\x1b]8;;${to.link}\x1b\\`);
    return this.#lastChange;
  }

  #selectFrom(from: Style): string {
    const changes = this.#codesFrom(from);
    if (changes === '') return '';
    const afresh = this.#codesFrom(PLAIN);
    if (afresh === '') return '\x1b[m';
    return afresh.length + 2 < changes.length ? `\x1b[0${afresh}m` : `\x1b[${changes.slice(1)}m`;
  }

  #codesFrom(from: Style): string {
    const to = this.style;
    let codes = flagCodes(from.flags, to.flags);
    if (from.fg !== to.fg) codes += this.#fgCodes;
    if (from.bg !== to.bg) codes += this.#bgCodes;
    if (from.underlineColor !== to.underlineColor) codes += underlineCodes(to.underlineColor);
    return codes;
  }
}

export const PLAIN_PEN: Pen = new Pen(PLAIN);

/** The pens of one terminal. Styles that it cannot tell apart get pens that look alike. */
export class PenSet {
  readonly #pens = new BoundedCache<Style, Pen>(4096);
  readonly #colorLevel: ColorLevel;
  readonly #attributes: boolean;

  constructor(colorLevel: ColorLevel, attributes: boolean) {
    this.#colorLevel = colorLevel;
    this.#attributes = attributes;
  }

  penFor(style: Style): Pen {
    if (style === PLAIN) return PLAIN_PEN;
    return this.#pens.get(style) ?? this.#pens.set(style, this.#create(style));
  }

  #create(style: Style): Pen {
    const level = this.#colorLevel;
    const shown: Style = {
      fg: nearestColor(style.fg, level),
      bg: nearestColor(style.bg, level),
      underlineColor:
        this.#attributes && level >= 2 ? nearestColor(style.underlineColor, level) : DEFAULT_COLOR,
      flags: this.#attributes ? style.flags : 0,
      link: this.#attributes ? encodeLink(style.link) : '',
      order: '',
    };
    return sameStyle(shown, PLAIN) ? PLAIN_PEN : new Pen(shown);
  }
}
