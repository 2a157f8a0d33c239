import { Text } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { Fill } from './fill.tsx';
import { Mark } from './mark.tsx';
import { Pressable } from './pressable.tsx';

/** The props of `Button`. */
export interface ButtonProps extends ControlProps, LayoutProps {
  readonly label?: string;
  /** The same as `label`: strings and `Text`. */
  readonly children?: ReactNode;
  /** Called for a click, Enter or Space. */
  readonly onPress?: () => void;
  /** `primary` is solid, for the main action; `danger` warns of one that destroys something. */
  readonly variant?: 'default' | 'primary' | 'danger';
}

/** Runs an action on a click, Enter or Space. */
export function Button({ children, label, onPress, variant, ...props }: ButtonProps): ReactElement {
  const theme = useTheme();
  const control = useControl(props);
  const isSolid = variant === 'primary' && !control.isDisabled;
  const base = stateLook(control, theme);
  const look = isSolid ? { ...base, inverse: !control.isPressed } : base;
  const isDanger = variant === 'danger' && !control.isDisabled;
  const edge = { ...look, color: look.color ?? (isSolid || control.isDisabled ? undefined : theme.muted) };
  return (
    <Pressable
      {...props}
      control={control}
      aria-role="button"
      keys={['enter', 'space']}
      onPress={() => onPress?.()}
    >
      <Mark {...edge}>{'[ '}</Mark>
      <Fill {...edge} />
      <Text {...look} color={isDanger ? theme.danger : look.color} wrap="truncate">
        {label ?? children}
      </Text>
      <Fill {...edge} />
      <Mark {...edge}>{' ]'}</Mark>
    </Pressable>
  );
}
