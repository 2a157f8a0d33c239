import { measurePrinted } from './printed-text.ts';

/** What output that went around the app does to the screen: nothing, add text at the cursor, or anything. */
export type StrayEffect = 'none' | 'text' | 'unknown';

/** Bells, colours, queries, titles and the like, cursor shapes, and every mode but the alternate screen. */
const LEAVES_CELLS_ALONE =
  /\x07|\x1b\[(?:[\d;:]*[mnct]|\d* q|[<>=?][\d;]*[ucq]|\?(?!(?:\d+;)*(?:47|104[79])\D)[\d;]*(?:[hl]|\$p))|\x1b\](?!1337;)[^\x07\x1b]*(?:\x07|\x1b\\)/g;

export function strayEffect(output: string): StrayEffect {
  const rest = output.replace(LEAVES_CELLS_ALONE, '').replaceAll('\r\n', '\n');
  if (rest === '') return 'none';
  return measurePrinted(rest, 0) ? 'text' : 'unknown';
}
