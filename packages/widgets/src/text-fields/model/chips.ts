/*
 * A chip is a long paste that shows as a short label. The editor's text always holds the paste in full, so
 * the value, the selection and undo need no translating. Keys and the view work on a folded copy instead:
 *
 *   text     see line 1⏎line 2⏎…line 200 please
 *   folded   see [Pasted 200 lines] please
 */
import type { Span } from './boundaries.ts';

/** A part of the text that shows as its label, and is edited as one character. */
export interface Chip extends Span {
  readonly label: string;
}

/** A text and its chips, in order. */
export interface Draft {
  readonly text: string;
  readonly chips: readonly Chip[];
}

export const NO_CHIPS: readonly Chip[] = [];

/** A paste with no line breaks is long at this many characters for each line allowed. */
const CHARACTERS_PER_LINE = 100;

/** The label for a paste of more than `mostLines` lines, or as much text; otherwise undefined. */
export function chipLabel(paste: string, mostLines: number): string | undefined {
  let lines = paste.endsWith('\n') ? 0 : 1;
  for (let at = paste.indexOf('\n'); at >= 0; at = paste.indexOf('\n', at + 1)) lines++;
  if (lines <= mostLines && paste.length <= mostLines * CHARACTERS_PER_LINE) return undefined;
  if (lines > 1) return `[Pasted ${lines} lines]`;
  return `[Pasted ${paste.replace(/[\udc00-\udfff]/g, '').length} characters]`;
}

/** Widens a span to take in whole every chip that it cuts. */
export function wholeChips(chips: readonly Chip[], { start, end }: Span): Span {
  const around = (offset: number): Chip | undefined =>
    chips.find((chip) => chip.start < offset && offset < chip.end);
  const last = around(end)?.end ?? end;
  return { start: start === end ? last : (around(start)?.start ?? start), end: last };
}

/** The chips that are left, in their new places, when a span gives way to `length` units. */
export function chipsAfterEdit(chips: readonly Chip[], span: Span, length: number): readonly Chip[] {
  if (chips.length === 0) return chips;
  const growth = length - (span.end - span.start);
  return chips.flatMap((chip) => {
    if (chip.end <= span.start) return [chip];
    return chip.start >= span.end ? [{ ...chip, start: chip.start + growth, end: chip.end + growth }] : [];
  });
}

/** A text with a stand-in for each chip. */
export interface Folded {
  readonly text: string;
  /** Where the stand-ins are in `text`. */
  readonly standIns: readonly Span[];
  fromSource(offset: number): number;
  /** An offset inside a stand-in leads to the nearer end of its chip. */
  toSource(offset: number): number;
}

export function fold({ text, chips }: Draft, standInFor: (chip: Chip) => string): Folded {
  let folded = '';
  let copied = 0;
  const standIns = chips.map((chip) => {
    const start = folded.length + chip.start - copied;
    folded += text.slice(copied, chip.start) + standInFor(chip);
    copied = chip.end;
    return { start, end: folded.length };
  });
  return {
    text: folded + text.slice(copied),
    standIns,
    fromSource: (offset) => translate(offset, chips, standIns),
    toSource: (offset) => translate(offset, standIns, chips),
  };
}

function translate(offset: number, from: readonly Span[], to: readonly Span[]): number {
  const index = from.findLastIndex(({ start }) => start < offset);
  const [source, target] = [from[index], to[index]];
  if (!source || !target) return offset;
  if (offset >= source.end) return target.end + offset - source.end;
  return offset - source.start < source.end - offset ? target.start : target.end;
}
