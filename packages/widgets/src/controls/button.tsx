import { Text, type TextProps } from 'inkpaw';
import { type ReactElement, type ReactNode, useContext } from 'react';
import { SubmitContext } from '../forms/context.ts';
import type { LayoutProps } from '../state/layout-props.ts';
import { type Control, type ControlProps, useControl } from '../state/use-control.ts';
import { stateLook } from '../theme/state-look.ts';
import { type Theme, useTheme } from '../theme/theme.tsx';
import { Fill } from './fill.tsx';
import { Mark } from './mark.tsx';
import { Pressable } from './pressable.tsx';
import { useSpinnerFrame } from './spinner.tsx';

/** The props of `Button`. */
export interface ButtonProps extends ControlProps, LayoutProps {
  readonly label?: string;
  /** The same as `label`: strings and `Text`. */
  readonly children?: ReactNode;
  /** Called for a click, Enter or Space. */
  readonly onPress?: () => void;
  /** `primary` marks the main action; `danger` warns of one that destroys something. */
  readonly variant?: 'default' | 'primary' | 'danger';
  /** A `submit` button submits the `Form` around it, and shows when that is busy. */
  readonly type?: 'button' | 'submit';
}

/** Only the focused button is solid, so that it is plain which one Enter will press. */
function lookOf(control: Control, variant: ButtonProps['variant'], theme: Theme): TextProps {
  const look = stateLook(control, theme);
  if (control.isDisabled) return look;
  if (control.isPressed) return { ...look, color: undefined };
  const color = variant === 'danger' ? theme.danger : variant === 'primary' ? theme.accent : look.color;
  return { ...look, color, inverse: control.isFocused };
}

/** Runs an action on a click, Enter or Space. */
export function Button({ children, label, onPress, variant, type, ...rest }: ButtonProps): ReactElement {
  const theme = useTheme();
  const around = useContext(SubmitContext);
  const form = type === 'submit' ? around : undefined;
  const props = { ...rest, disabled: rest.disabled || form?.isDisabled };
  const control = useControl(props);
  const isBusy = form?.isSubmitting ?? false;
  const look = lookOf(control, variant, theme);
  const isAtRest = !control.isDisabled && !control.isHovered && !control.isFocused && !control.isPressed;
  const edge = isAtRest && variant !== 'primary' ? { ...look, color: theme.muted } : look;
  return (
    <Pressable
      {...props}
      control={control}
      aria-role="button"
      aria-state={{ busy: isBusy }}
      keys={['enter', 'space']}
      onPress={() => {
        if (isBusy) return;
        onPress?.();
        form?.submit();
      }}
    >
      <Mark {...edge}>{isBusy ? <BusyEdge /> : '[ '}</Mark>
      <Fill {...edge} />
      <Text {...look} wrap="truncate">
        {label ?? children}
      </Text>
      <Fill {...edge} />
      <Mark {...edge}>{' ]'}</Mark>
    </Pressable>
  );
}

function BusyEdge(): ReactNode {
  return `[ ${useSpinnerFrame()} `;
}
