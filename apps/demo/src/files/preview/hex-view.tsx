import { Box, type DOMElement, Text, useBoxMetrics } from 'inkpaw';
import { useTheme, VirtualList } from 'inkpaw/widgets';
import { type ReactElement, useRef } from 'react';
import { explain } from '../disk/explain.ts';
import { readBytes } from '../disk/read-bytes.ts';
import { PREVIEW } from './preview-frame.tsx';

/** The cells of a row besides its offset and its bytes: padding, gaps and the scrollbar. */
const ROW_MARGINS = 6;

function dump(path: Buffer, position: number, length: number): string {
  try {
    const bytes = readBytes(path, position, length);
    const hex = bytes.toString('hex').replace(/../g, '$& ');
    return `${hex.padEnd(length * 3)} ${bytes.toString('latin1').replace(/[^ -~]/g, '.')}`;
  } catch (error) {
    return `(${explain(error)}.)`;
  }
}

/** A binary file as a hex dump, with as many bytes to a row as fit. */
export function HexView({ path, size }: { readonly path: Buffer; readonly size: number }): ReactElement {
  const { muted } = useTheme();
  const ref = useRef<DOMElement>(null);
  const digits = Math.max(4, size.toString(16).length);
  const room = useBoxMetrics(ref).width - digits - ROW_MARGINS;
  const perRow = [32, 16, 8].find((count) => count * 4 <= room) ?? 4;
  return (
    <Box ref={ref} flexGrow={1} flexBasis={0} flexDirection="column">
      <VirtualList
        id={PREVIEW}
        count={Math.ceil(size / perRow)}
        flexGrow={1}
        paddingX={1}
        userSelect="text"
        renderItem={(index) => (
          <Text wrap="truncate-end">
            <Text color={muted}>{(index * perRow).toString(16).padStart(digits, '0')}</Text>
            {`  ${dump(path, index * perRow, perRow)}`}
          </Text>
        )}
      />
    </Box>
  );
}
