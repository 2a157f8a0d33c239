import { Box, type DOMElement, type KeyboardEvent, type MouseEvent, useFocus } from 'inkpaw';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { Body } from '../controls/body.tsx';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import { seek } from '../state/navigation.ts';
import type { OptionValue } from '../state/options.ts';
import { type MenuItem, readMenu } from './menu-items.ts';
import { PopupMenu } from './popup-menu.tsx';
import { usePopup } from './use-popup.ts';

/** The props of `ContextMenu`. */
export interface ContextMenuProps<Value extends OptionValue = string> extends PanelLayoutProps {
  readonly items: readonly MenuItem<Value>[];
  /** Called with the chosen item's value, once the menu has closed. */
  readonly onSelect?: (value: Value) => void;
  /** Called as it opens. The event's `target` tells what was clicked, or had the focus. */
  readonly onOpen?: (event: MouseEvent | KeyboardEvent) => void;
  /** The keys that open it while the focus is inside; Shift+F10 and the Menu key by default. */
  readonly openKeys?: readonly string[];
  /** Makes the area a Tab stop that Enter opens too, for content that has no stop of its own. */
  readonly focusable?: boolean;
  /** Leaves right clicks and keys to whatever is around it. */
  readonly disabled?: boolean;
  /** A name that tests find it by. */
  readonly testID?: string;
  /** The area, laid out as a column. A function is told whether a `focusable` area has the focus. */
  readonly children?: ReactNode | ((state: { readonly isFocused: boolean }) => ReactNode);
}

const OPEN_KEYS = ['shift+f10', 'menu'];

/** The current row of a list, which every widget draws as a solid bar. */
function findBar(element: DOMElement): DOMElement | undefined {
  if (element.attributes.inverse === true) return element;
  for (const child of element.childNodes) {
    const bar = child.nodeName === '#text' ? undefined : findBar(child);
    if (bar) return bar;
  }
  return undefined;
}

/** An area with a menu that a right click opens at the pointer, and Shift+F10 at the focus. */
export function ContextMenu<Value extends OptionValue = string>(
  props: ContextMenuProps<Value>,
): ReactElement {
  const {
    items,
    onSelect,
    onOpen,
    openKeys = OPEN_KEYS,
    focusable = false,
    disabled,
    children,
    ...box
  } = props;
  const ref = useRef<DOMElement>(null);
  const { isFocused } = useFocus({ ref, isActive: focusable && !disabled });
  const rows = readMenu(items, "ContextMenu's items", onSelect);
  const popup = usePopup<{ x: number; y: number; isByKey: boolean }>(disabled);
  const { opening } = popup;

  const open = (event: MouseEvent | KeyboardEvent, { x, y }: { x: number; y: number }): void => {
    if (disabled || event.defaultPrevented) return;
    event.preventDefault();
    onOpen?.(event);
    popup.open({ x, y, isByKey: event.type === 'keydown' });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.matches(...openKeys) && !(isFocused && event.matches('enter'))) return;
    open(event, (findBar(event.target) ?? event.target).getBoundingClientRect());
  };

  return (
    <Box
      ref={ref}
      flexDirection="column"
      onContextMenu={(event) => open(event, event)}
      onKeyDown={onKeyDown}
      {...box}
    >
      <Body>
        {typeof children === 'function'
          ? children({ isFocused: isFocused || (focusable && opening !== undefined) })
          : children}
      </Body>
      {opening ? (
        <PopupMenu
          role="menu"
          anchor={opening}
          rows={rows}
          start={opening.isByKey ? seek(rows, 0, 1) : -1}
          onClose={popup.close}
        />
      ) : null}
    </Box>
  );
}
