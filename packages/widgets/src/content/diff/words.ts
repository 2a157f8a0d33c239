import type { Span } from '../code/span.ts';
import { matchItems } from './match.ts';

/** Offsets into a line, from the first up to the second. */
export type Range = [start: number, end: number];

const LONGEST_LINE = 2000;
/** Lines that share less than this are not one line edited, and marking nearly all of it would say nothing. */
const LEAST_SHARED = 0.35;

/** Chinese and Japanese have no spaces, so each of their characters stands for a word. */
const wordsOf = (line: string): string[] =>
  line.match(
    /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]\p{M}*|(?:(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{N}\p{M}_])+|\s+|\p{RI}{2}|[\s\S](?:[\p{M}\p{EMod}]|\u200d[\s\S])*/gu,
  ) ?? [];

function rangesOutside(words: readonly string[], shared: ReadonlySet<number>): Range[] {
  const ranges: Range[] = [];
  let offset = 0;
  for (const [index, word] of words.entries()) {
    const isBridge = word.trim() === '' && !shared.has(index - 1) && !shared.has(index + 1);
    const isChanged = !shared.has(index) || (isBridge && index > 0 && index < words.length - 1);
    const last = ranges.at(-1);
    if (isChanged && last?.[1] === offset) last[1] += word.length;
    else if (isChanged) ranges.push([offset, offset + word.length]);
    offset += word.length;
  }
  return ranges;
}

/** The words that differ between a line and the one that replaced it, in each of the two. */
export function changedWords(before: string, after: string): [Range[], Range[]] {
  if (Math.max(before.length, after.length) > LONGEST_LINE) return [[], []];
  const [old, next] = [wordsOf(before), wordsOf(after)];
  const matches = matchItems(old, next);
  const shared = matches.reduce((sum, [index]) => sum + (old[index]?.trim().length ?? 0), 0);
  const shorter = Math.min(...[before, after].map((line) => line.replace(/\s/g, '').length));
  if (shared < LEAST_SHARED * shorter || (shorter === 0 && before.trim() !== after.trim())) return [[], []];
  return [
    rangesOutside(old, new Set(matches.map(([index]) => index))),
    rangesOutside(next, new Set(matches.map(([, index]) => index))),
  ];
}

/** Splits spans at the edges of the ranges, and marks the parts inside. */
export function markRanges(spans: readonly Span[], ranges: readonly Range[]): readonly Span[] {
  if (ranges.length === 0) return spans;
  const edges = ranges.flat();
  let end = 0;
  return spans.flatMap((span) => {
    const start = end;
    end += span.text.length;
    const cuts = [start, ...edges.filter((edge) => edge > start && edge < end)];
    return cuts.map((cut, index) => ({
      kind: span.kind,
      escapes: index === 0 ? span.escapes : undefined,
      text: span.text.slice(cut - start, (cuts[index + 1] ?? end) - start),
      isChanged: ranges.some(([from, to]) => cut >= from && cut < to),
    }));
  });
}
