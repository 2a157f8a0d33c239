import {
  type DOMElement,
  type KeyboardEvent,
  type LayerProps,
  type MouseEvent,
  useClickOutside,
  useFocus,
  useFocusManager,
  useWindowSize,
} from 'inkpaw';
import { type ReactElement, useRef, useState } from 'react';
import { rowAtDistance, rowForKey, seek } from '../state/navigation.ts';
import type { Row } from './menu-items.ts';
import { PopupList, type PopupListProps } from './popup-list.tsx';
import { useAim } from './use-aim.ts';
import { useTypeAhead } from './use-type-ahead.ts';

export interface PopupMenuProps extends Pick<LayerProps, 'anchor' | 'placement' | 'minWidth'> {
  readonly role: 'menu' | 'listbox';
  readonly rows: readonly Row[];
  /** The row that starts with the bar, or -1. */
  readonly start: number;
  /** The most rows that the first panel shows at once; what the window holds by default. */
  readonly maxRows?: number;
  readonly onClose: (then?: () => void) => void;
}

/** An open panel: its rows, and which has the bar. */
interface Level {
  readonly rows: readonly Row[];
  readonly current: number;
}

const ARROWS = { previous: ['up', 'ctrl+p'], next: ['down', 'ctrl+n'] };

/** Follows the current row of each panel as far as the rows, which may have changed, still allow. */
function levelsOf(rows: readonly Row[], [index = -1, ...deeper]: readonly number[]): [Level, ...Level[]] {
  const row = rows[index];
  if (!row || row.disabled) return [{ rows, current: -1 }];
  return [
    { rows, current: index },
    ...(row.submenu && deeper.length > 0 ? levelsOf(row.submenu(), deeper) : []),
  ];
}

/** An open menu with its submenus. It is modal, so it has every key, and the focus returns when it closes. */
export function PopupMenu({
  role,
  rows,
  start,
  maxRows = Infinity,
  onClose,
  ...place
}: PopupMenuProps): ReactElement {
  const ref = useRef<DOMElement>(null);
  const [path, setPath] = useState<readonly number[]>([start]);
  const levels = levelsOf(rows, path);
  const windowRows = useWindowSize().rows;
  const rowsAt = (depth: number): number =>
    Math.max(1, Math.min(windowRows - 2, depth === 0 ? maxRows : Infinity));
  const typeAhead = useTypeAhead();
  const aim = useAim();
  const submenus = useRef<(DOMElement | null)[]>([]);
  const { focusNext, focusPrevious } = useFocusManager();
  useFocus({ ref, autoFocus: true });
  useClickOutside(ref, () => onClose());

  const moveTo = (depth: number, ...tail: number[]): void => {
    const next = [...path.slice(0, depth), ...tail];
    aim.cancel();
    if (next.join() !== path.join()) setPath(next);
  };
  const point = (depth: number, index: number, event: MouseEvent): void => {
    const tail = levels[depth]?.rows[index]?.submenu ? [index, -1] : [index];
    const submenu = depth + 1 < levels.length ? submenus.current[depth + 1] : undefined;
    aim.follow(event, submenu, () => moveTo(depth, ...tail));
  };
  const choose = (depth: number, index: number): void => {
    const row = levels[depth]?.rows[index];
    if (!row || row.disabled) return;
    if (row.submenu) moveTo(depth, index, seek(row.submenu(), 0, 1));
    else onClose(row.run);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    event.preventDefault();
    const deepest = levels.length - 1;
    // A submenu that the pointer has opened but not entered leaves the keys with its parent.
    const depth = deepest > 0 && levels[deepest]?.current === -1 ? deepest - 1 : deepest;
    const { rows: own, current } = levels[depth] ?? levels[0];
    const next = typeAhead(event, own, current) ?? rowForKey(event, own, current, ARROWS);
    if (next !== undefined) moveTo(depth, next);
    else if (event.matches('pagedown')) moveTo(depth, rowAtDistance(own, current, rowsAt(depth)));
    else if (event.matches('pageup')) moveTo(depth, rowAtDistance(own, current, -rowsAt(depth)));
    else if (event.matches('enter', 'space')) choose(depth, current);
    else if (event.matches('right') && own[current]?.submenu) choose(depth, current);
    else if (event.matches('left', 'escape') && deepest > 0) moveTo(deepest);
    else if (event.matches('escape')) onClose();
    else if (event.matches('tab', 'shift+tab')) onClose(event.shift ? focusPrevious : focusNext);
  };

  const panel = (level: Level, depth: number, layer: Partial<PopupListProps>): ReactElement => {
    const inner = levels[depth + 1];
    const keep = (element: DOMElement | null): void => {
      submenus.current[depth + 1] = element;
    };
    return (
      <PopupList
        key={path.slice(0, depth).join()}
        {...layer}
        {...level}
        aria-role={role}
        maxRows={rowsAt(depth)}
        onPoint={(index, event) => point(depth, index, event)}
        onChoose={(index) => choose(depth, index)}
        submenu={
          inner && ((anchor) => panel(inner, depth + 1, { anchor, placement: 'right-start', panelRef: keep }))
        }
      />
    );
  };
  return panel(levels[0], 0, { ...place, panelRef: ref, modal: true, onKeyDown });
}
