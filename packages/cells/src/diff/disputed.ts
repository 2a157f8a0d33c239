/*
 * Terminals disagree on how many cells some graphemes take. There are two kinds, and two cures:
 *
 *   emoji     What spills is a modifier or a joined part, so the column is set again and the spill overwritten.
 *   letters   What spills is a vowel or a consonant. Most terminals give น้ำ two cells and न्दी three, one more
 *             than the layout did. Such a row runs on, and blanks further right take up the difference.
 */
import { CLUSTER, WIDE } from '../buffer.ts';
import { stringWidth } from '../text/index.ts';

/** What one terminal has said of how it counts. */
export interface MeasuredWidths {
  /** Changes when there are new answers, and rows that lacked them should be drawn again. */
  readonly version: number;
  widthOf(grapheme: string): number | undefined;
  /** Bytes that print a grapheme from the first column and ask where it ended, or '' if there is no need or way. */
  probe(grapheme: string): string;
}

/** The fewest and the most cells that a terminal may use. */
export interface WidthRange {
  least: number;
  most: number;
}

/** The kitty graphics placeholder. Its marks say which part of a picture the cell shows. */
const PICTURE_CELL = '\u{10eeee}';
const EMOJI = /^(?:\p{ExtPict}|\p{RI}|.\ufe0f?\u20e3)/u;
/** Every terminal gives these accents no cell. */
const ACCENTED = /^.[\u0300-\u036f]+$/u;

export const isCluster = (glyph: number): boolean => (glyph & ~WIDE) === CLUSTER;

/** Whether a glyph is a cluster, or an emoji that may be newer than a terminal's Unicode tables. */
export function isDisputed(glyph: number, text: string): boolean {
  const codePoint = glyph & ~WIDE;
  return isCluster(glyph) ? !text.startsWith(PICTURE_CELL) : codePoint >= 0x1f000 && codePoint < 0x1fb00;
}

/** Whether a cluster is part of a word, and would lose a letter if its spill were overwritten. */
export const isLetterCluster = (cluster: string): boolean =>
  !cluster.startsWith(PICTURE_CELL) && !EMOJI.test(cluster) && !ACCENTED.test(cluster);

/** Without a measurement even a combining mark may take a cell, as one does that a terminal has not heard of. */
export function widthRange(grapheme: string, width: number, measured: number | undefined): WidthRange {
  if (measured !== undefined) return { least: measured, most: measured };
  let most = 0;
  for (const character of grapheme) most += Math.max(1, stringWidth(character));
  return { least: 1, most: Math.max(most, width) };
}
