import { Box, Text } from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import type { Failure } from '../../load/failure.ts';

/** What went wrong and where, in place of the story. */
export function FailureView({
  failure,
  width,
}: {
  readonly failure: Failure;
  readonly width: number;
}): ReactElement {
  const theme = useTheme();
  return (
    <Box flexDirection="column" width={width} borderStyle="round" borderColor={theme.danger} paddingX={1}>
      <Text color={theme.danger} bold>
        {failure.message}
      </Text>
      <Text>{failure.location}</Text>
      {failure.excerpt?.map((line) => (
        <Text key={line} wrap="truncate" color={line.startsWith('>') ? undefined : theme.muted}>
          {line}
        </Text>
      ))}
      <Text color={theme.muted}>Save a fix, and the story reloads.</Text>
    </Box>
  );
}
