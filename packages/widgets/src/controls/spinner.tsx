import { Text, useAnimation, useIsScreenReaderEnabled } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import { useTheme } from '../theme/theme.tsx';

/** The props of `Spinner`. */
export interface SpinnerProps {
  readonly label?: string;
  /** The same as `label`: strings and `Text`. */
  readonly children?: ReactNode;
  /** What it shows in turn; a ring of dots by default. */
  readonly frames?: readonly string[];
  /** Milliseconds for each frame; 80 by default. */
  readonly interval?: number;
  /** The theme's accent by default. */
  readonly color?: string;
  /** A name that tests find it by. */
  readonly testID?: string;
  /** What a screen reader says in place of the glyph; `(busy)` by default. */
  readonly 'aria-label'?: string;
}

const DOTS = ['⠋', '⠙', '⠹', '⠸', '⠼', '⠴', '⠦', '⠧', '⠇', '⠏'];

/** The frame to show now. For a screen reader it stands still. */
export function useSpinnerFrame(frames: readonly string[] = DOTS, interval = 80): string | undefined {
  const isSpoken = useIsScreenReaderEnabled();
  const { frame } = useAnimation({ interval, isActive: !isSpoken && frames.length > 1 });
  return frames[frame % frames.length];
}

/** Shows that work is under way. It is text, so it goes in a `Box` or in a `Text`. */
export function Spinner(props: SpinnerProps): ReactElement {
  const { children, label = children, frames, interval, color, testID } = props;
  const theme = useTheme();
  const frame = useSpinnerFrame(frames, interval);
  return (
    <Text testID={testID}>
      <Text color={color ?? theme.accent} aria-label={props['aria-label'] ?? '(busy)'}>
        {frame}
      </Text>
      {label ? <> {label}</> : null}
    </Text>
  );
}
