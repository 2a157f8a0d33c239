import { type KeyboardEvent, type MouseEvent, type Placement, Text } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import { Mark } from '../controls/mark.tsx';
import { Pressable } from '../controls/pressable.tsx';
import type { LayoutProps } from '../state/layout-props.ts';
import { seek } from '../state/navigation.ts';
import type { OptionValue } from '../state/options.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { Dropdown } from './dropdown.tsx';
import { type MenuItem, readMenu } from './menu-items.ts';
import { usePopup } from './use-popup.ts';

/** The props of `Menu`. */
export interface MenuProps<Value extends OptionValue = string> extends ControlProps, LayoutProps {
  /** The text that opens it. */
  readonly label?: string;
  /** The same as `label`: strings and `Text`. */
  readonly children?: ReactNode;
  readonly items: readonly MenuItem<Value>[];
  /** Called with the chosen item's value, once the menu has closed. */
  readonly onSelect?: (value: Value) => void;
  /** `bottom-start` by default. It flips to stay on screen. */
  readonly placement?: Placement;
}

/** A label that opens a list of actions. */
export function Menu<Value extends OptionValue = string>(props: MenuProps<Value>): ReactElement {
  const { label, children, items, onSelect, placement, ...rest } = props;
  const theme = useTheme();
  const control = useControl(rest);
  const rows = readMenu(items, "Menu's items", onSelect);
  const popup = usePopup<number>(rest.disabled);
  const isOpen = popup.opening !== undefined;
  const look = stateLook({ ...control, isFocused: control.isFocused || isOpen }, theme);
  const open = (event: MouseEvent | KeyboardEvent): void => {
    if (event.type !== 'keydown') popup.open(-1);
    else popup.open(event.matches('up') ? seek(rows, -1, -1) : seek(rows, 0, 1));
  };
  return (
    <>
      <Pressable
        {...rest}
        control={control}
        aria-role="button"
        aria-state={{ expanded: isOpen }}
        keys={['enter', 'space', 'down', 'up']}
        onPress={open}
      >
        <Text {...look} wrap="truncate">
          {label ?? children}
        </Text>
        <Mark {...look} color={look.color ?? theme.muted}>
          {isOpen ? ' ▴' : ' ▾'}
        </Mark>
      </Pressable>
      {popup.opening === undefined ? null : (
        <Dropdown
          role="menu"
          anchor={control.ref}
          placement={placement}
          rows={rows}
          start={popup.opening}
          onClose={popup.close}
        />
      )}
    </>
  );
}
