import { type ComponentType, type ReactNode, useMemo, useState } from 'react';
import type { BoxProps, Kit, ScrollerProps } from './kit.ts';

/** The part of Ink's API that the scenes use. */
export interface InkApi {
  Box: ComponentType<BoxProps & { height?: number; overflow?: 'hidden'; contentOffsetY?: number }>;
  Text: ComponentType<{ color?: string; children?: ReactNode }>;
  useInput(handler: () => void): void;
}

/** The kit of Ink, and of everything with its API. */
export function inkKit({ Box, Text, useInput }: InkApi): Kit {
  function Scroller({ height, children }: ScrollerProps): ReactNode {
    const [offset, setOffset] = useState(0);
    useInput(() => setOffset((previous) => previous + 1));
    // React then passes over the rows, as it does in OpenTUI's scroll box.
    const content = useMemo(
      () => (
        <Box flexDirection="column" flexShrink={0}>
          {children}
        </Box>
      ),
      [children],
    );
    return (
      <Box height={height} overflow="hidden" flexDirection="column" contentOffsetY={offset}>
        {content}
      </Box>
    );
  }

  return {
    Box,
    Scroller,
    useAnyKey: useInput,
    text: ({ text, color }, key) => (
      <Text key={key} color={color}>
        {text}
      </Text>
    ),
  };
}
