import { stringWidth } from '@inkpaw/cells';

const STYLES_AND_LINKS = /\x1b\[[\d;:]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;
const MOVES_UNPREDICTABLY = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/;

/** A line's characters as a row of cells would give them. */
export const plainLine = (line: string): string => line.replace(STYLES_AND_LINKS, '').replace(/ +$/, '');

/** Streams that are not a local terminal, such as an SSH channel, add no carriage return of their own. */
export const withCarriageReturns = (text: string): string => text.replaceAll('\n', '\r\n');

/** Whether text is only escapes and control characters, such as a bell or a change of mode. */
export const isInvisible = (text: string): boolean => !text.includes('\n') && stringWidth(text) === 0;

/** How far printing moves the cursor down: at least `rows`. Undefined when the text may move it anywhere. */
export function measurePrinted(
  text: string,
  columns: number,
): { rows: number; isExact: boolean } | undefined {
  const plain = text.replace(STYLES_AND_LINKS, '');
  if (MOVES_UNPREDICTABLY.test(plain)) return undefined;
  const lines = plain.split('\n');
  // Terminals disagree on widths, but none gives a code unit more than two cells.
  const fits = (line: string): boolean =>
    !line.includes('\t') && line.length + (line.match(/[^ -~]/g)?.length ?? 0) <= columns;
  return { rows: lines.length - 1, isExact: lines.at(-1) === '' && lines.every(fits) };
}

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
