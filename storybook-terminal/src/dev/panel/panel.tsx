import { Box, Text, useWindowSize } from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import { FailureView } from '../../inspect/failure-view.tsx';
import { useChanges } from '../../observable.ts';
import type { Tools } from '../tools.ts';
import { InspectorPanel } from './inspector-panel.tsx';

/** What shows over the app. Only its outermost box does, so a notice covers no more than it needs. */
export function Panel({ tools }: { readonly tools: Tools }): ReactElement | null {
  useChanges(tools);
  const theme = useTheme();
  const { columns, rows } = useWindowSize();
  const { failure, isFrozen, inspector, isRecording, notice } = tools;
  if (failure) {
    const advice = `Save a fix to carry on.${isFrozen ? '' : ' Escape hides this.'}`;
    return (
      <Box maxHeight={rows} overflow="hidden" alignItems="flex-start">
        <FailureView failure={failure} width={columns} advice={advice} />
      </Box>
    );
  }
  if (inspector.isOpen) return <InspectorPanel tools={tools} />;
  if (!isRecording && !notice) return null;
  return (
    <Box alignSelf="flex-end" maxWidth={columns}>
      <Text inverse color={isRecording ? theme.danger : undefined}>
        {` ${isRecording ? '● Recording. F9 stops.' : notice} `}
      </Text>
    </Box>
  );
}
