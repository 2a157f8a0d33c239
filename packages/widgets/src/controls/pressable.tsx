import { Box, type BoxProps, type KeyboardEvent, type MouseEvent } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import type { Control, ControlProps } from '../state/use-control.ts';

interface PressableProps extends ControlProps, LayoutProps, Pick<BoxProps, 'aria-role' | 'aria-state'> {
  readonly control: Control;
  /** The bindings that press it. */
  readonly keys: readonly string[];
  readonly onPress: (event: MouseEvent | KeyboardEvent) => void;
  readonly children: ReactNode;
}

/** The frame of a control that a click or a key sets off. Room that a parent stretches it over takes no clicks. */
export function Pressable(props: PressableProps): ReactElement {
  const { control, keys, onPress, children, disabled, autoFocus, id, testID, ...rest } = props;
  const { 'aria-role': role, 'aria-state': state, 'aria-label': name, ...layout } = rest;
  const isSized = (layout.width ?? layout.minWidth ?? layout.flexGrow ?? layout.flexBasis) !== undefined;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !event.matches(...keys)) return;
    event.preventDefault();
    onPress(event);
  };
  return (
    <Box alignItems="flex-start" minHeight={1} {...layout}>
      <Box
        ref={control.ref}
        flexGrow={isSized ? 1 : 0}
        testID={testID}
        cursor={disabled ? 'not-allowed' : 'pointer'}
        userSelect="none"
        aria-role={role}
        aria-state={{ ...state, disabled }}
        aria-label={name}
        onClick={disabled ? undefined : onPress}
        onKeyDown={onKeyDown}
      >
        {children}
      </Box>
    </Box>
  );
}
