import { wrapText } from 'inkpaw';

/** Where each line of a wrapped text starts and ends in it. Spaces that a break drops are in no line. */
export function lineSpans(
  text: string,
  width: number,
  options: Parameters<typeof wrapText>[2],
): { readonly start: number; readonly end: number }[] {
  let end = 0;
  return wrapText(text, width, options).map((line) => {
    // A truncated line is not a part of the text.
    const start = Math.max(end, text.indexOf(line, end));
    end = start + line.length;
    return { start, end };
  });
}
