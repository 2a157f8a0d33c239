import { Box, type DOMElement } from 'inkpaw';
import { forwardRef, type ReactNode } from 'react';
import { useTheme } from '../theme/theme.tsx';
import { Rule } from './rule.tsx';

interface TrackProps {
  /** Where the filled part starts, from 0 to 1. */
  readonly from?: number;
  /** Where it ends. */
  readonly to: number;
  readonly color: string;
  readonly isDim?: boolean;
  /** Sits at the end of the filled part. */
  readonly children?: ReactNode;
}

/** A thin line with a heavy part, 20 cells long unless the layout gives it more or less. */
export const Track = /* @__PURE__ */ forwardRef<DOMElement, TrackProps>(function Track(
  { from = 0, to, color, isDim, children },
  ref,
) {
  const { border } = useTheme();
  return (
    <Box ref={ref} width={20} minWidth={3} height={1} flexGrow={1} aria-hidden>
      <Rule flexGrow={from} color={border} isDim={isDim} />
      <Rule flexGrow={to - from} color={color} isDim={isDim} isHeavy />
      {children}
      <Rule flexGrow={1 - to} color={border} isDim={isDim} />
    </Box>
  );
});
