import { Box, Text, type TextProps } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import { type InteractionState, stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { Mark } from './mark.tsx';

interface MarkedLabelProps {
  readonly mark: string;
  readonly isOn: boolean;
  readonly state: InteractionState;
  readonly wrap?: TextProps['wrap'];
  readonly children?: ReactNode;
}

/** A box, dot or switch and its label. With no label, the mark itself shows hover and press. */
export function MarkedLabel({ mark, isOn, state, wrap = 'prose', children }: MarkedLabelProps): ReactElement {
  const theme = useTheme();
  const look = stateLook(state, theme);
  const color = look.color ?? (state.isDisabled ? undefined : isOn ? theme.accent : theme.muted);
  if (children === undefined || children === null || children === '') {
    return (
      <Text {...look} color={color} aria-hidden>
        {mark}
      </Text>
    );
  }
  return (
    <>
      <Mark {...look} color={color} inverse={false}>
        {mark}
      </Mark>
      <Box marginLeft={1}>
        <Text {...look} wrap={wrap}>
          {children}
        </Text>
      </Box>
    </>
  );
}
