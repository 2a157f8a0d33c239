import { measureText, wrapText } from 'inkpaw';

/** What decides how many cells a line of code takes. */
export interface Metrics {
  readonly tabWidth: number;
  readonly ambiguousWidth: 1 | 2;
}

/** Tabs, and what would hide or reorder code without being seen: controls and the overrides of direction. */
export const UNPRINTABLE = /([\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069])/;

const NOT_PLAIN_ASCII = /[^ -~]/;

export const widthOf = (text: string, metrics: Metrics): number =>
  NOT_PLAIN_ASCII.test(text) ? measureText(text, metrics).width : text.length;

/** What shows for an unprintable character at a column. */
export function standIn(character: string, column: number, { tabWidth }: Metrics): string {
  const code = character.charCodeAt(0);
  if (character === '\t') return ' '.repeat(tabWidth - (column % tabWidth));
  // Unicode has a picture of each control, such as ␛.
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}

/** A line with stand-ins for its unprintable characters. */
export function shownText(line: string, metrics: Metrics): string {
  let column = 0;
  const parts = line.split(UNPRINTABLE).map((part, index) => {
    const shown = index % 2 ? standIn(part, column, metrics) : part;
    column += widthOf(shown, metrics);
    return shown;
  });
  return parts.join('');
}

/** The cells that a line of code takes unwrapped. */
export const lineWidth = (line: string, metrics: Metrics): number =>
  NOT_PLAIN_ASCII.test(line) ? widthOf(shownText(line, metrics), metrics) : line.length;

/** The rows that a line of code takes when it wraps at a width. */
export function lineHeight(line: string, room: number, metrics: Metrics): number {
  const width = Math.max(1, room);
  if (line.length <= width && !NOT_PLAIN_ASCII.test(line)) return 1;
  const shown = shownText(line, metrics);
  if (shown.length * 2 <= width) return 1;
  return wrapText(shown, width, { ambiguousWidth: metrics.ambiguousWidth, wrap: 'prose' }).length;
}

/** Checks a `tabWidth` prop. */
export function checkTabWidth(widget: string, tabWidth: number): void {
  if (Number.isInteger(tabWidth) && tabWidth >= 1 && tabWidth <= 32) return;
  throw new RangeError(
    `The tabWidth of ${widget} must be a whole number from 1 to 32, but it is ${tabWidth}.`,
  );
}
