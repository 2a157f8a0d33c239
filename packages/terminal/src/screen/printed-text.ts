import { encodeLink, stringWidth } from '@inkpaw/cells';

const STYLES_AND_LINKS = /\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** Bells, colours, queries, titles and the like, cursor shapes, and every mode but the alternate screen. */
const LEAVES_CELLS_ALONE =
  /\x07|\x1b\[(?:[\d;:]*[mnct]|\d* q|[<>=?][\d;]*[ucq]|\?(?!(?:\d+;)*(?:47|104[79])\D)[\d;]*(?:[hl]|\$p))|\x1b\](?!1337;)[^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** Any control but those that stay on their line or end it, which are all that a progress bar needs. */
const MOVES_ANYWHERE = /[\x00-\x07\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f-\x9f]|\x1b(?!\[\d*[DGK])/;

/** What output does to the screen: nothing, add lines of text at the cursor, or anything at all. */
export type OutputEffect = 'none' | 'text' | 'drawing';

/** Output without the sequences that change no cell. */
export const visiblePart = (output: string): string => output.replace(LEAVES_CELLS_ALONE, '');

export function effectOf(output: string): OutputEffect {
  const visible = visiblePart(output);
  if (visible === '') return 'none';
  return MOVES_ANYWHERE.test(visible) ? 'drawing' : 'text';
}

/** The sequences of some output that set colours, attributes and links. */
export const stylesIn = (output: string): string => output.match(STYLES_AND_LINKS)?.join('') ?? '';

/** A line's characters as a row of cells would give them. */
export const plainLine = (line: string): string => line.replace(STYLES_AND_LINKS, '').replace(/ +$/, '');

/** Streams that are not a local terminal, such as an SSH channel, add no carriage return of their own. */
export const withCarriageReturns = (text: string): string => text.replaceAll('\n', '\r\n');

/** Text with the target of each link percent-encoded. */
export const withEncodedLinks = (text: string): string =>
  text.replace(/(\x1b\]8;[^;\x07\x1b]*;)([^\x07\x1b]+)/g, (_, start, target) => start + encodeLink(target));

/** Whether text is only escapes and control characters, such as a bell or a change of mode. */
export const isInvisible = (text: string): boolean => !text.includes('\n') && stringWidth(text) === 0;

const EXTENDED_COLORS = new Set([38, 48, 58]);
const isColor = (code: number): boolean =>
  (code >= 30 && code <= 49) || code === 58 || code === 59 || (code >= 90 && code <= 107);

/** Text with its colours removed, and bold, links and the like kept. */
export function withoutColors(text: string): string {
  return text.replace(/\x1b\[([\d;:]+)m/g, (_sequence, list: string) => {
    const parameters = list.split(';');
    const kept: string[] = [];
    for (let index = 0; index < parameters.length; index++) {
      const parameter = parameters[index] ?? '';
      if (EXTENDED_COLORS.has(Number(parameter))) index += parameters[index + 1] === '5' ? 2 : 4;
      else if (!isColor(Number.parseInt(parameter, 10))) kept.push(parameter);
    }
    return kept.length > 0 ? `\x1b[${kept.join(';')}m` : '';
  });
}
