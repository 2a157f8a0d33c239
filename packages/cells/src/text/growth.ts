import type { Line } from './line.ts';
import type { StyledText } from './styled-text.ts';

/** Whether a text is an earlier one with more at its end, as when an answer streams in. */
function hasGrown(before: StyledText<unknown>, after: StyledText<unknown>): boolean {
  const last = before.runs.length - 1;
  return (
    after.text.length > before.text.length &&
    after.base === before.base &&
    after.text.startsWith(before.text) &&
    before.runs.every(({ end, style, inner, reopened }, index) => {
      const run = after.runs[index];
      const isSameLook = run?.style === style && run.inner === inner && run.reopened === reopened;
      return isSameLook && (index === last || run.end === end);
    })
  );
}

/** The leading lines of `before` that are also lines of `after`, when it is wrapped the same way. */
export function settledLines(
  before: StyledText<unknown>,
  lines: readonly Line[],
  after: StyledText<unknown>,
): readonly Line[] {
  if (lines.length < 2 || !hasGrown(before, after)) return [];
  const { text } = before;
  const lastNewline = text.lastIndexOf('\n');
  if (lines.at(-1)?.softBreak || lines.at(-2)?.softBreak) {
    // Prose knows how far ahead each break looked, so it needs no space to settle at.
    const isOpen = ({ start, softBreak }: Line): boolean =>
      start > lastNewline && !(softBreak && softBreak.horizon <= text.length);
    return lines.slice(0, lines.findIndex(isOpen));
  }
  // The last word may still grow, and move to another row.
  const lastGap = Math.max(text.lastIndexOf(' '), lastNewline);
  return lines.slice(0, lines.findLastIndex((line) => line.end < lastGap) + 1);
}
