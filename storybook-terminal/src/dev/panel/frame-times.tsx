import { Box, ScrollView, Text } from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import type { FrameReport } from '../inspector.ts';

const COLUMNS: Record<string, (frame: FrameReport) => string | number> = {
  frame: ({ number }) => number,
  'total ms': ({ renderTime }) => renderTime.toFixed(2),
  layout: ({ layoutTime }) => layoutTime.toFixed(2),
  paint: ({ paintTime }) => paintTime.toFixed(2),
  write: ({ writeTime }) => writeTime.toFixed(2),
  boxes: ({ nodesLaidOut }) => nodesLaidOut,
  rows: ({ rowsPainted }) => rowsPainted,
};

const line = (cells: readonly (string | number)[]): string =>
  cells.map((cell) => String(cell).padStart(9)).join('');

/** What each frame cost, the newest first. */
export function FrameTimes({ frames }: { readonly frames: readonly FrameReport[] }): ReactElement {
  const theme = useTheme();
  const rows = frames.toReversed().map((frame) => line(Object.values(COLUMNS).map((read) => read(frame))));
  return (
    <>
      <Box flexShrink={0}>
        <Text color={theme.muted} wrap="truncate">
          {line(Object.keys(COLUMNS))}
        </Text>
      </Box>
      <ScrollView axis="both" flexGrow={1} flexBasis={0}>
        <Text>{rows.join('\n')}</Text>
      </ScrollView>
    </>
  );
}
