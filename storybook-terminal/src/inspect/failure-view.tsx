import { Box, Text } from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import type { Failure } from '../load/failure.ts';

interface FailureViewProps {
  readonly failure: Failure;
  readonly width: number;
  /** What the user can do about it. */
  readonly advice: string;
}

const MOST_MESSAGE_LINES = 8;

/** What went wrong and where. */
export function FailureView({ failure, width, advice }: FailureViewProps): ReactElement {
  const theme = useTheme();
  return (
    <Box flexDirection="column" width={width} borderStyle="round" borderColor={theme.danger} paddingX={1}>
      <Text color={theme.danger} bold wrap="prose">
        {failure.message.split('\n').slice(0, MOST_MESSAGE_LINES).join('\n')}
      </Text>
      <Text>{failure.location}</Text>
      {failure.excerpt?.map((line) => (
        <Text key={line} wrap="truncate" color={line.startsWith('>') ? undefined : theme.muted}>
          {line}
        </Text>
      ))}
      <Text color={theme.muted}>{advice}</Text>
    </Box>
  );
}
