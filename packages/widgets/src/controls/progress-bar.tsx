import { Box, Text, useAnimation, useIsScreenReaderEnabled } from 'inkpaw';
import type { ReactElement } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { useTheme } from '../theme/theme.tsx';
import { Mark } from './mark.tsx';
import { clamp } from './range.ts';
import { Track } from './track.tsx';

/** The props of `ProgressBar`. */
export interface ProgressBarProps extends LayoutProps {
  /** How much is done, out of `max`. Without it, the bar sweeps to and fro. */
  readonly value?: number;
  /** 100 by default. */
  readonly max?: number;
  /** Shown before the bar. */
  readonly label?: string;
  /** Whether the percentage shows after the bar; true by default. */
  readonly showValue?: boolean;
  /** Writes something else in place of the percentage. */
  readonly format?: (value: number, max: number) => string;
  /** The theme's accent by default, and its success colour once complete. */
  readonly color?: string;
  /** A name that tests find it by. */
  readonly testID?: string;
  /** What a screen reader calls it. */
  readonly 'aria-label'?: string;
}

const SWEEP_FRAMES = 15;
const SWEEP_LENGTH = 0.25;

/** How far a task has come. */
export function ProgressBar(props: ProgressBarProps): ReactElement {
  const {
    value,
    max = 100,
    label,
    showValue = true,
    format,
    color,
    'aria-label': name = label,
    ...box
  } = props;
  const theme = useTheme();
  const isBusy = value === undefined;
  const isSpoken = useIsScreenReaderEnabled();
  const { frame } = useAnimation({ interval: 80, isActive: isBusy && !isSpoken });
  const swing = 1 - Math.abs((frame % (2 * SWEEP_FRAMES)) / SWEEP_FRAMES - 1);
  const from = isBusy ? swing * (1 - SWEEP_LENGTH) : 0;
  const to = isBusy ? from + SWEEP_LENGTH : clamp(value / max, 0, 1);
  // Rounded down, so that 100% means done; the nudge keeps 0.29 * 100 from being 28.
  const amount = isBusy ? '' : (format?.(value, max) ?? `${Math.floor(to * 100 + 1e-9)}%`);
  return (
    <Box
      height={1}
      minHeight={1}
      columnGap={1}
      aria-role="progressbar"
      aria-state={{ busy: isBusy }}
      aria-label={[name, amount].filter(Boolean).join(' ')}
      {...box}
    >
      {label ? <Mark>{label}</Mark> : null}
      <Track from={from} to={to} color={color ?? (!isBusy && to === 1 ? theme.success : theme.accent)} />
      {showValue && amount ? (
        <Box flexShrink={0} minWidth={4} justifyContent="flex-end">
          <Text color={theme.muted}>{amount}</Text>
        </Box>
      ) : null}
    </Box>
  );
}
