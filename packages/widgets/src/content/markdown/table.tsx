// biome-ignore-all lint/suspicious/noArrayIndexKey: rows and cells have no identity but their place
import { Box, measureText, Text, useAmbiguousWidth } from 'inkpaw';
import type { Tokens } from 'marked';
import type { ReactElement } from 'react';
import { useTheme } from '../../theme/theme.tsx';
import { inlineText, renderInline } from './inline.tsx';

const GAP = 2;
const JUSTIFY = { left: 'flex-start', center: 'center', right: 'flex-end' } as const;

/** Columns are as wide as their text. Where that is too wide, the widest give way and wrap. */
export function MarkdownTable({ token }: { readonly token: Tokens.Table }): ReactElement {
  const theme = useTheme();
  const ambiguousWidth = useAmbiguousWidth();
  const rows = [token.header, ...token.rows];
  const widths = token.header.map((_, column) =>
    rows.reduce(
      (most, row) =>
        Math.max(most, measureText(inlineText(row[column]?.tokens ?? []), { ambiguousWidth }).width),
      1,
    ),
  );
  const total = widths.reduce((sum, width) => sum + width + GAP, -GAP);
  const rule = {
    borderStyle: 'single',
    borderColor: theme.border,
    borderTop: false,
    borderLeft: false,
    borderRight: false,
  } as const;
  return (
    <Box flexDirection="column" width="100%" maxWidth={total} aria-role="table">
      {rows.map((row, index) => (
        <Box key={index} columnGap={GAP} flexShrink={0} aria-role="row" {...(index === 0 && rule)}>
          {row.map((cell, column) => (
            <Box
              key={column}
              width={widths[column]}
              minWidth={1}
              flexShrink={(widths[column] ?? 1) ** 2}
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
