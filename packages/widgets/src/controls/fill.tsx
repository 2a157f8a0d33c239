import { Box, type DOMElement, Text, type TextProps, useBoxMetrics } from 'inkpaw';
import { type ReactElement, useRef } from 'react';
import { blankLook } from '../theme/state-look.ts';

/** Spare room in a row, which is solid when the text beside it is. */
export function Fill(look: TextProps): ReactElement {
  return look.inverse ? <SolidFill {...look} /> : <Box flexGrow={1} />;
}

function SolidFill(look: TextProps): ReactElement {
  const ref = useRef<DOMElement>(null);
  const { width } = useBoxMetrics(ref);
  return (
    <Box ref={ref} flexGrow={1} aria-hidden>
      <Box position="absolute">
        <Text {...blankLook(look)}>{' '.repeat(width)}</Text>
      </Box>
    </Box>
  );
}
