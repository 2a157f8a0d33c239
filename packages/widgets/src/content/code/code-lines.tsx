import { Box, Text, useAmbiguousWidth, useIsScreenReaderEnabled } from 'inkpaw';
import { memo, type ReactElement, useCallback, useMemo } from 'react';
import { useTheme } from '../../theme/theme.tsx';
import { useIncremental } from '../use-incremental.ts';
import { CodeText } from './code-text.tsx';
import { lineHeight, type Metrics, shownText } from './columns.ts';
import { highlightCode } from './highlight.ts';
import { RowWindow } from './row-window.tsx';
import type { Highlight, HighlightedLines, Span } from './span.ts';

export const DEFAULT_TAB_WIDTH = 4;

/** A gutter is never copied, but a drag that starts on it selects from the start of its line. */
export const GUTTER = { userSelect: 'none', pointerEvents: 'none' } as const;

export function useMetrics(tabWidth: number): Metrics {
  const ambiguousWidth = useAmbiguousWidth();
  return useMemo(() => ({ tabWidth, ambiguousWidth }), [tabWidth, ambiguousWidth]);
}

interface Highlighted {
  readonly code: string;
  readonly language: string | undefined;
  readonly highlight: Highlight | undefined;
  readonly lines: HighlightedLines;
}

/** Code as highlighted lines. When it changes, the lines before the change keep their colours. */
export function useHighlighted(code: string, language?: string, highlight?: Highlight): HighlightedLines {
  return useIncremental<Highlighted>((before) => {
    const reusable = before?.language === language && before?.highlight === highlight ? before : undefined;
    if (reusable?.code === code) return reusable;
    return { code, language, highlight, lines: highlightCode(code, language, highlight, reusable?.lines) };
  }).lines;
}

/** What stands to the left of the lines. */
export interface Gutter {
  /** The number of the first line. */
  readonly start: number;
  /** The cells for a line's number; 0 for no numbers. */
  readonly digits: number;
  readonly marked: ReadonlySet<number> | undefined;
}

export const gutterWidth = (gutter: Gutter | undefined): number =>
  (gutter?.marked ? 2 : 0) + (gutter?.digits ? gutter.digits + 2 : 0);

interface LineProps {
  readonly spans: readonly Span[];
  readonly index: number;
  readonly gutter: Gutter | undefined;
  readonly wrap: boolean;
  readonly metrics: Metrics;
}

const Line = /* @__PURE__ */ memo(function Line({ spans, index, gutter, metrics, wrap }: LineProps) {
  const theme = useTheme();
  const number = (gutter?.start ?? 1) + index;
  const isMarked = gutter?.marked?.has(number) ?? false;
  const mark = gutter?.marked ? (isMarked ? '> ' : '  ') : '';
  return (
    // A column gives its text a width, so text that grows within its row needs no layout.
    <Box
      flexDirection={gutter || !wrap ? 'row' : 'column'}
      flexShrink={0}
      minHeight={1}
      backgroundColor={isMarked ? theme.surfaceStrong : undefined}
    >
      {gutter && (
        <Box width={gutterWidth(gutter)} flexShrink={0} {...GUTTER}>
          <Text color={isMarked ? theme.accent : theme.muted} bold={isMarked}>
            {gutter.digits ? mark + String(number).padStart(gutter.digits) : mark}
          </Text>
        </Box>
      )}
      <CodeText spans={spans} metrics={metrics} />
    </Box>
  );
});

interface CodeLinesProps {
  readonly source: HighlightedLines;
  readonly metrics: Metrics;
  readonly gutter?: Gutter;
  readonly wrap?: boolean;
}

/** A screen reader gets every line and no colours, so it gets them as one text. */
function spokenLines({ source, metrics, gutter }: CodeLinesProps): string {
  const lines = source.lines.map((line, index) => {
    const number = (gutter?.start ?? 1) + index;
    const label = (gutter?.marked?.has(number) ? 'marked ' : '') + (gutter?.digits ? `${number} ` : '');
    return label + shownText(line, metrics);
  });
  return lines.join('\n');
}

/** The rows of `Code`, and of a fence in `Markdown`. */
export function CodeLines({ source, metrics, gutter, wrap = true }: CodeLinesProps): ReactElement {
  const indent = gutterWidth(gutter);
  const heightAt = useCallback(
    (index: number, width: number) =>
      wrap ? lineHeight(source.lines[index] ?? '', width - indent, metrics) : 1,
    [source, wrap, indent, metrics],
  );
  const render = useCallback(
    (spans: readonly Span[], index: number) => (
      <Line key={index} spans={spans} index={index} gutter={gutter} metrics={metrics} wrap={wrap} />
    ),
    [gutter, metrics, wrap],
  );
  if (useIsScreenReaderEnabled()) return <Text>{spokenLines({ source, metrics, gutter })}</Text>;
  return (
    <RowWindow
      count={source.lines.length}
      rowAt={(index) => source.spansAt(index)}
      heightAt={heightAt}
      render={render}
    />
  );
}
