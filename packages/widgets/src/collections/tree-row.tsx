import { Box, type MouseEvent, Text } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import { useTheme } from '../theme/theme.tsx';
import { RowFrame } from './row-frame.tsx';
import { isBranch, type OutlineRow, type TreeItem } from './tree-outline.ts';

const INDENT = 2;

interface ItemRowProps {
  readonly item: TreeItem;
  readonly depth: number;
  readonly isOpen: boolean;
  readonly isSelected: boolean;
  readonly isFocused: boolean;
  readonly isDisabled: boolean;
  readonly onClick: (event: MouseEvent) => void;
  readonly onContextMenu: () => void;
  readonly children: ReactNode;
}

export function ItemRow({ item, depth, isOpen, isSelected, children, ...row }: ItemRowProps): ReactElement {
  const { muted } = useTheme();
  const marker = isBranch(item) ? (isOpen ? '▾' : '▸') : ' ';
  return (
    <RowFrame
      {...row}
      isCurrent={isSelected}
      paddingLeft={depth * INDENT}
      aria-role="treeitem"
      aria-state={{ selected: isSelected, expanded: isOpen, disabled: row.isDisabled }}
    >
      {(look) => (
        <>
          <Box width={INDENT} flexShrink={0} aria-hidden>
            <Text {...look} color={look.color ?? muted} underline={false}>
              {marker}
            </Text>
          </Box>
          <Text {...look} wrap="truncate-end">
            {children}
          </Text>
        </>
      )}
    </RowFrame>
  );
}

interface NoteRowProps {
  readonly row: Exclude<OutlineRow, { kind: 'item' }>;
  readonly onRetry?: () => void;
}

export function NoteRow({ row: { kind, depth, message }, onRetry }: NoteRowProps): ReactElement {
  const { muted, danger } = useTheme();
  const hasFailed = kind === 'failed';
  return (
    <Box
      paddingLeft={(depth + 1) * INDENT}
      onClick={hasFailed ? onRetry : undefined}
      cursor={hasFailed && onRetry ? 'pointer' : undefined}
      aria-role={hasFailed ? 'alert' : 'status'}
      aria-state={{ busy: kind === 'loading' }}
    >
      <Text color={hasFailed ? danger : muted} italic wrap={hasFailed ? 'prose' : 'truncate-end'}>
        {hasFailed ? `! ${message}` : message}
      </Text>
    </Box>
  );
}
