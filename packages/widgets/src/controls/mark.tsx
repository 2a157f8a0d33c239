import { Box, Text, type TextProps } from 'inkpaw';
import type { ReactElement } from 'react';

/** Glyphs that decorate a label: they never shrink, and a screen reader skips them. */
export function Mark(props: TextProps): ReactElement {
  return (
    <Box flexShrink={0} aria-hidden>
      <Text {...props} underline={false} />
    </Box>
  );
}
