import { Box, type BoxProps, type DOMElement, Text, type TextProps, useBoxMetrics, useMouse } from 'inkpaw';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { blankLook, type InteractionState, stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';

/** Inverse has no `Box` prop, and a background colour would vanish under `NO_COLOR`, so the bar is text. */
export function Bar({
  look,
  left = 0,
  right = 0,
}: { readonly look: TextProps } & Pick<BoxProps, 'left' | 'right'>): ReactElement {
  const ref = useRef<DOMElement>(null);
  const { width, height } = useBoxMetrics(ref);
  return (
    <Box ref={ref} position="absolute" top={0} bottom={0} {...{ left, right }} overflow="hidden" aria-hidden>
      <Text {...look}>{Array.from({ length: height }, () => ' '.repeat(width)).join('\n')}</Text>
    </Box>
  );
}

interface RowFrameProps extends BoxProps, Pick<InteractionState, 'isCurrent' | 'isFocused' | 'isDisabled'> {
  /** Draws the row's texts, given how they should look. */
  readonly children: (look: TextProps) => ReactNode;
}

/** A row of a table or a tree: it follows the pointer, and is a solid bar while it is current. */
export function RowFrame({
  isCurrent,
  isFocused,
  isDisabled,
  children,
  ...box
}: RowFrameProps): ReactElement {
  const ref = useRef<DOMElement>(null);
  const { isOver, isPressed } = useMouse(ref, { isActive: !isDisabled });
  const state = { isCurrent, isFocused, isDisabled, isHovered: isOver, isPressed: isPressed && isOver };
  const theme = useTheme();
  // A disabled widget still shows what is selected in it.
  const look = stateLook(isDisabled && isCurrent ? { isCurrent } : state, theme);
  return (
    <Box ref={ref} cursor={isDisabled ? 'not-allowed' : 'pointer'} {...box}>
      {look.inverse && <Bar look={blankLook(look)} />}
      {children(look)}
    </Box>
  );
}
