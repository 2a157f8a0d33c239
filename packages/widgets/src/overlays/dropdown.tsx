import { type DOMElement, useBoxMetrics, useWindowSize } from 'inkpaw';
import type { ReactElement, RefObject } from 'react';
import { PopupMenu, type PopupMenuProps } from './popup-menu.tsx';
import { rowsBeside } from './room.ts';

interface DropdownProps extends PopupMenuProps {
  readonly anchor: RefObject<DOMElement | null>;
}

/** A popup menu under or over its trigger: at least as wide, and short enough to leave it in sight. */
export function Dropdown({ maxRows = Infinity, ...props }: DropdownProps): ReactElement {
  const { width } = useBoxMetrics(props.anchor);
  const room = rowsBeside(props.anchor.current, useWindowSize().rows);
  return <PopupMenu {...props} minWidth={width} maxRows={Math.min(maxRows, room)} />;
}
