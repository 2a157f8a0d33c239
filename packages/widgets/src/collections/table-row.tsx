import { Box, type MouseHandlers, Text } from 'inkpaw';
import type { ReactElement } from 'react';
import { RowFrame } from './row-frame.tsx';
import { tableCell } from './table-cell.tsx';
import { COLUMN_GAP, cellContent } from './table-columns.ts';
import type { ColumnLayout } from './use-column-layout.ts';

/** The cells before the first column, which hold the cursor's mark. */
export const GUTTER = 2;

interface TableRowProps<Row> extends Pick<MouseHandlers, 'onClick' | 'onContextMenu'> {
  readonly row: Row;
  readonly layout: ColumnLayout<Row>;
  readonly isSelected: boolean;
  readonly hasCursor: boolean;
  readonly isTableFocused: boolean;
  readonly isDisabled: boolean;
}

export function TableRow<Row>(props: TableRowProps<Row>): ReactElement {
  const { row, layout, isSelected, hasCursor, isTableFocused, ...frame } = props;
  return (
    <RowFrame
      {...frame}
      isCurrent={isSelected}
      isFocused={isTableFocused && (isSelected || hasCursor)}
      aria-role="row"
      aria-state={{ selected: isSelected }}
    >
      {(look) => (
        <>
          <Box width={GUTTER} flexShrink={0} aria-hidden>
            {hasCursor && isTableFocused && (
              <Text {...look} underline={false}>
                ›
              </Text>
            )}
          </Box>
          <Box flexGrow={1} overflow="hidden">
            <Box flexShrink={0} marginLeft={-layout.shift} columnGap={COLUMN_GAP}>
              {layout.columns.map((column) =>
                tableCell(column.key, {
                  column,
                  look,
                  onBox: layout.noteBox,
                  children: cellContent(column, row, isSelected),
                }),
              )}
            </Box>
          </Box>
        </>
      )}
    </RowFrame>
  );
}
