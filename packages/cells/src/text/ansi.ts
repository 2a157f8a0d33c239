import { type CellBuffer, CLUSTER, SPACE, TAIL } from '../buffer.ts';
import { PLAIN, type Style } from '../style.ts';
import { type Attribute, attributesOf, changesBetween, closingCode, openingCode } from './attributes.ts';
import { ELLIPSIS, type Line } from './line.ts';
import { type Look, lookStyle } from './look.ts';
import { spansOf } from './spans.ts';
import type { StyledText } from './styled-text.ts';

/** The style of a cell that `bufferToString` leaves out, unless something is drawn over it. */
export const OMITTED: Style = { ...PLAIN };

function transition(from: Style, to: Style): string {
  if (from === to) return '';
  const { closed, opened } = changesBetween(from, to);
  return closed.map(closingCode).join('') + opened.map((attribute) => openingCode(to, attribute)).join('');
}

/** The string that Ink's `<Text>` makes of its content through chalk, line by line. */
export function applyLook(raw: string, look: Look): string {
  const style = lookStyle(look);
  const enclose = (line: string, attribute: Attribute): string => {
    const open = openingCode(style, attribute);
    const close = closingCode(attribute);
    return open + line.replaceAll(close, () => close + open) + close;
  };
  const attributes = attributesOf(style);
  return raw
    .split(/\r?\n/)
    .map((line) => line && attributes.reduceRight(enclose, line))
    .join('\n');
}

/** One wrapped line with its escapes, as Ink hands it to an outermost `<Transform>`. */
export function lineToAnsi(text: StyledText<unknown>, line: Line): string {
  const isPlain = text.runs.length === 1 && text.runs[0]?.style === PLAIN && text.base === PLAIN;
  if (isPlain && !line.elided) return text.text.slice(line.start, line.end);
  let result = '';
  let current = PLAIN;
  for (const { start, end, style, isEllipsis } of spansOf(text, line)) {
    result += transition(current, style) + (isEllipsis ? ELLIPSIS : text.text.slice(start, end));
    current = style;
  }
  return result + transition(current, PLAIN);
}

function rowToString(buffer: CellBuffer, y: number): string {
  const { glyphs, styles } = buffer;
  const start = buffer.startOf(y);
  let end = start + buffer.width;
  while (end > start && glyphs[end - 1] === SPACE && styles[end - 1] === PLAIN) end--;
  let result = '';
  let current = PLAIN;
  for (let index = start; index < end; index++) {
    const glyph = glyphs[index] ?? TAIL;
    const style = styles[index] ?? PLAIN;
    if (glyph === TAIL || style === OMITTED) continue;
    if (style !== current) result += transition(current, style);
    current = style;
    result += glyph < CLUSTER ? String.fromCodePoint(glyph) : buffer.textAt(index - start, y);
  }
  return (result + transition(current, PLAIN)).trimEnd();
}

/** A buffer as Ink's `renderToString` would give it: rows with their escapes, joined by newlines. */
export function bufferToString(buffer: CellBuffer): string {
  return Array.from({ length: buffer.height }, (_, y) => rowToString(buffer, y)).join('\n');
}
