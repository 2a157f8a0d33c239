// biome-ignore-all lint/suspicious/noArrayIndexKey: rows and cells have no identity but their place
import { Box, type DOMElement, measureText, Text, useAmbiguousWidth, useBoxMetrics } from 'inkpaw';
import type { Tokens } from 'marked';
import { type ReactElement, useRef } from 'react';
import { useTheme } from '../../theme/theme.tsx';
import { inlineText, renderInline } from './inline.tsx';
import { RULE_BELOW } from './rules.ts';

const GAP = 2;
const JUSTIFY = { left: 'flex-start', center: 'center', right: 'flex-end' } as const;

/** Narrow columns keep their width, and the rest share the room that is left. */
function fitWidths(wanted: readonly number[], room: number): number[] {
  const widths = [...wanted];
  let left = room - GAP * (wanted.length - 1);
  const narrowestFirst = [...wanted.entries()].sort(([, one], [, other]) => one - other);
  for (const [rank, [column, width]] of narrowestFirst.entries()) {
    const given = Math.max(1, Math.min(width, Math.floor(left / (wanted.length - rank))));
    widths[column] = given;
    left -= given;
  }
  return widths;
}

/** Columns are as wide as their text. Where that is too wide, the widest wrap. */
export function MarkdownTable({ token }: { readonly token: Tokens.Table }): ReactElement {
  const theme = useTheme();
  const ambiguousWidth = useAmbiguousWidth();
  const rows = [token.header, ...token.rows];
  const wanted = token.header.map((_, column) =>
    rows.reduce(
      (most, row) =>
        Math.max(most, measureText(inlineText(row[column]?.tokens ?? []), { ambiguousWidth }).width),
      1,
    ),
  );
  const total = wanted.reduce((sum, width) => sum + width + GAP, -GAP);
  const ref = useRef<DOMElement>(null);
  const { width, hasMeasured } = useBoxMetrics(ref);
  const widths = fitWidths(wanted, hasMeasured ? width : total);
  return (
    <Box ref={ref} flexDirection="column" width="100%" maxWidth={total} aria-role="table">
      {rows.map((row, index) => (
        <Box
          key={index}
          columnGap={GAP}
          flexShrink={0}
          aria-role="row"
          borderColor={theme.border}
          {...(index === 0 && RULE_BELOW)}
        >
          {row.map((cell, column) => (
            <Box
              key={column}
              width={widths[column]}
              justifyContent={JUSTIFY[cell.align ?? 'left']}
              aria-role={index === 0 ? 'columnheader' : 'cell'}
            >
              <Text bold={index === 0}>{renderInline(cell.tokens, theme)}</Text>
            </Box>
          ))}
        </Box>
      ))}
    </Box>
  );
}
