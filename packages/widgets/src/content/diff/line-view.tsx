import { Box, type BoxProps, Text, type TextProps, useIsScreenReaderEnabled } from 'inkpaw';
import type { ReactElement } from 'react';
import { useTheme } from '../../theme/theme.tsx';
import { GUTTER } from '../code/code-lines.tsx';
import { CodeText } from '../code/code-text.tsx';
import { type Metrics, shownText } from '../code/columns.ts';
import { highlightCode } from '../code/highlight.ts';
import type { Highlight, HighlightedLines, Span } from '../code/span.ts';
import type { Excerpt } from './changes.ts';
import type { DiffLine } from './rows.ts';
import { changedWords, markRanges } from './words.ts';

/** What all the lines of a diff share. */
export interface LineSettings {
  readonly metrics: Metrics;
  /** The cells for a line's number; 0 for no numbers. */
  readonly digits: number;
  readonly isSplit: boolean;
  /** A line's tokens. */
  spansOf(line: DiffLine): readonly Span[];
}

/** The cells before a line's text: one number or two, and its sign. */
export const gutterWidth = ({ digits, isSplit }: LineSettings): number =>
  (digits ? (digits + 1) * (isSplit ? 1 : 2) : 0) + 2;

/** Highlights each version by itself, as a comment may open in one and not in the other. */
export function createColorist(
  language: string | undefined,
  highlight: Highlight | undefined,
): LineSettings['spansOf'] {
  const highlighted = new WeakMap<Excerpt, HighlightedLines>();
  return ({ excerpt, index, path, text }) => {
    const source =
      highlighted.get(excerpt) ?? highlightCode(excerpt.lines.join(''), language ?? path, highlight);
    highlighted.set(excerpt, source);
    // What is being approved is the text, so a highlighter that alters it is not believed.
    return source.lines[index] === text ? source.spansAt(index) : [{ text }];
  };
}

function markedSpans(line: DiffLine, spans: readonly Span[]): readonly Span[] {
  const { change, text, counterpart } = line;
  if (counterpart === undefined) return spans;
  const ranges =
    change === 'removed' ? changedWords(text, counterpart)[0] : changedWords(counterpart, text)[1];
  return markRanges(spans, ranges);
}

const SIGNS = { added: '+', removed: '-', same: ' ' } as const;

interface LineViewProps extends Pick<BoxProps, 'flexGrow' | 'selectionGroup'> {
  readonly line: DiffLine;
  /** The numbers to show before it. */
  readonly numbers: readonly (number | undefined)[];
  readonly settings: LineSettings;
}

/** A line with its numbers and sign. */
export function LineView({ line, numbers, settings, ...box }: LineViewProps): ReactElement {
  const { diff, muted } = useTheme();
  const { change } = line;
  const [color, background, wordBackground] =
    change === 'same' ? [] : [diff[change], diff[`${change}Line`], diff[`${change}Word`]];
  const changedLook: TextProps = wordBackground ? { backgroundColor: wordBackground } : { inverse: true };
  const { digits } = settings;
  // A screen reader gets every line, so each must be cheap.
  if (useIsScreenReaderEnabled()) {
    const label =
      (change === 'same' ? '' : `${change} `) + (digits ? `${line.newNumber ?? line.oldNumber} ` : '');
    return <Text>{label + shownText(line.text, settings.metrics)}</Text>;
  }
  return (
    <Box flexShrink={0} minHeight={1} backgroundColor={background} {...box}>
      <Box width={gutterWidth(settings)} flexShrink={0} {...GUTTER}>
        <Text color={muted}>
          {digits > 0 && numbers.map((number) => `${String(number ?? '').padStart(digits)} `).join('')}
          <Text color={color}>{SIGNS[change]}</Text>
        </Text>
      </Box>
      <CodeText
        spans={markedSpans(line, settings.spansOf(line))}
        metrics={settings.metrics}
        color={background ? undefined : color}
        changedLook={changedLook}
      />
    </Box>
  );
}
