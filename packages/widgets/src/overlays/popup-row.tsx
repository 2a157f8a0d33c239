import { Box, type DOMElement, type MouseEvent, Text, useMouse } from 'inkpaw';
import { type ReactElement, useRef } from 'react';
import { Fill } from '../controls/fill.tsx';
import { Mark } from '../controls/mark.tsx';
import { Rule } from '../controls/rule.tsx';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import type { Row } from './menu-items.ts';

interface PopupRowProps {
  readonly row: Row;
  readonly role: 'option' | 'menuitem';
  /** Whether the list has a column for ticks. */
  readonly hasTicks: boolean;
  readonly isCurrent: boolean;
  /** Its submenu is open, and has the keys. */
  readonly isExpanded: boolean;
  readonly onPoint: (event: MouseEvent) => void;
  readonly onChoose: () => void;
}

/** The text at the right of a row, with the gap before it. */
export const hintOf = ({ submenu, shortcut }: Row): string =>
  submenu ? '   ›' : shortcut ? `   ${shortcut}` : '';

export function PopupRow(props: PopupRowProps): ReactElement {
  const { row, role, hasTicks, isCurrent, isExpanded, onPoint, onChoose } = props;
  const theme = useTheme();
  const ref = useRef<DOMElement>(null);
  const { isPressed } = useMouse(ref, { isActive: !row.disabled });
  if (row.isSeparator) return <Rule color={theme.border} marginX={1} aria-role="separator" />;

  const isFocused = isCurrent && !isExpanded;
  const base = stateLook(
    { isCurrent, isFocused, isPressed: isPressed && isCurrent, isDisabled: row.disabled },
    theme,
  );
  const look = row.danger && !row.disabled ? { ...base, color: theme.danger } : base;
  return (
    <Box
      ref={ref}
      height={1}
      cursor={row.disabled ? 'not-allowed' : 'pointer'}
      aria-role={role}
      aria-label={row.shortcut ? `${row.label}, ${row.shortcut}` : row.label}
      aria-state={{ selected: isCurrent, checked: row.checked, expanded: isExpanded, disabled: row.disabled }}
      // Not on entering: rows that the keys scroll under a resting pointer must not take the bar.
      onMouseMove={onPoint}
      onMouseDown={onPoint}
      onClick={onChoose}
    >
      <Mark {...look} color={isCurrent || row.disabled ? look.color : theme.accent}>
        {hasTicks ? ` ${row.checked ? '✓' : ' '} ` : ' '}
      </Mark>
      <Text {...look} wrap="truncate">
        {row.label}
      </Text>
      <Fill {...look} />
      <Mark {...look} color={isCurrent ? look.color : theme.muted}>{`${hintOf(row)} `}</Mark>
    </Box>
  );
}
