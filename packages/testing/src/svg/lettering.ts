import { BOLD, ITALIC, type Style } from '@inkpaw/cells';
import { CELL_HEIGHT, CELL_WIDTH } from './grid.ts';
import { type Attributes, element, escapeXml, hex } from './markup.ts';

const BASELINE = 15.5;
/** Latin and Cyrillic letters, which every monospace font has in one width. */
const REGULAR = /^[!-~\u00c0-\u017f\u0400-\u045f]$/;
/** Other schemes, such as `javascript:`, could run code in the page that shows the picture. */
const SAFE_LINK = /^(https?:\/\/|mailto:)/i;

interface Run {
  readonly column: number;
  readonly row: number;
  readonly look: string;
  readonly attributes: Attributes;
  readonly link: string;
  readonly isRegular: boolean;
  text: string;
  width: number;
}

/**
 * The text of a screen. A run of regular letters is spaced out to fill its cells exactly. Any other
 * grapheme may come from a fallback font of any width, so it is centred in its cells by itself.
 */
export class Lettering {
  readonly #runs: Run[] = [];
  readonly #defaultInk: number;

  constructor(defaultInk: number) {
    this.#defaultInk = defaultInk;
  }

  /** Adds a grapheme other than a space. `afterSpace` tells that a space lies just before it. */
  add(
    text: string,
    place: { column: number; row: number; width: number; afterSpace: boolean },
    style: Style,
    ink: number,
  ): void {
    const { column, row, width, afterSpace } = place;
    const link = SAFE_LINK.test(style.link) ? style.link : '';
    const look = `${ink} ${style.flags & (BOLD | ITALIC)} ${link}`;
    const isRegular = width === 1 && REGULAR.test(text);
    const last = this.#runs.at(-1);
    const gap = afterSpace ? ' ' : '';
    const follows = last?.row === row && last.column + last.width + gap.length === column;
    if (follows && isRegular && last.isRegular && last.look === look) {
      last.text += gap + text;
      last.width += gap.length + 1;
      return;
    }
    const attributes = {
      fill: ink === this.#defaultInk ? undefined : hex(ink),
      'font-weight': style.flags & BOLD ? 'bold' : undefined,
      'font-style': style.flags & ITALIC ? 'italic' : undefined,
    };
    this.#runs.push({ column, row, look, attributes, link, isRegular, text, width });
  }

  toMarkup(): string {
    const attributes = { fill: hex(this.#defaultInk), transform: `translate(0 ${BASELINE})` };
    return element('g', attributes, this.#runs.map(runMarkup).join('\n'));
  }
}

function runMarkup({ column, row, width, text, isRegular, attributes, link }: Run): string {
  const position = {
    x: (column + width / 2) * CELL_WIDTH,
    y: row * CELL_HEIGHT,
    textLength: isRegular && width > 1 ? width * CELL_WIDTH : undefined,
  };
  const markup = element('text', { ...position, ...attributes }, escapeXml(text));
  return link ? element('a', { href: link }, markup) : markup;
}
