import { Box, type BoxProps, type DOMElement, Text } from 'inkpaw';
import type { ReactNode, Ref } from 'react';
import { useColors } from './colors.ts';

interface PanelProps extends BoxProps {
  readonly title: ReactNode;
  readonly children?: ReactNode;
  readonly ref?: Ref<DOMElement>;
}

/** A frame with a title set into its top edge. */
export function Panel({ title, children, ...props }: PanelProps) {
  const colors = useColors();
  return (
    <Box flexDirection="column" borderStyle="round" borderColor={colors.muted} {...props}>
      <Box position="absolute" top={-1} left={1} right={1}>
        <Text bold wrap="truncate">
          {' '}
          {title}{' '}
        </Text>
      </Box>
      <Box flexDirection="column" flexGrow={1} overflow="hidden">
        {children}
      </Box>
    </Box>
  );
}
