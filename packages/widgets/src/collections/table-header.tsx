import { Box, type DOMElement, Text, useMouse } from 'inkpaw';
import { Fragment, type ReactElement, useRef } from 'react';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { COLUMN_GAP, type Column } from './table-columns.ts';
import type { TableSort } from './table-order.ts';
import type { ColumnLayout } from './use-column-layout.ts';
import { useResizeDrag } from './use-resize-drag.ts';

interface HeadingProps {
  readonly column: Pick<Column<unknown>, 'label' | 'width' | 'align' | 'sortable'>;
  readonly direction: TableSort['direction'] | undefined;
  readonly isFocused: boolean;
  readonly isDisabled: boolean;
  readonly onSort: () => void;
}

function Heading({ column, direction, isFocused, isDisabled, onSort }: HeadingProps): ReactElement {
  const { label, width, align, sortable = true } = column;
  const ref = useRef<DOMElement>(null);
  const isActive = sortable && !isDisabled;
  const { isOver, isPressed } = useMouse(ref, { isActive });
  const state = { isFocused, isDisabled, isHovered: isOver || isFocused, isPressed: isPressed && isOver };
  const look = stateLook(state, useTheme());
  return (
    <Box
      ref={ref}
      width={width}
      height={1}
      flexShrink={0}
      flexDirection={align === 'right' ? 'row-reverse' : 'row'}
      cursor={isActive ? 'pointer' : undefined}
      onClick={isActive ? onSort : undefined}
      aria-role="columnheader"
      aria-label={direction ? `${label}, sorted ${direction}` : label}
    >
      <Text {...look} bold={!isDisabled} wrap="truncate-end">
        {label}
      </Text>
      {direction && (
        <Box width={2} flexShrink={0} justifyContent={align === 'right' ? 'flex-start' : 'flex-end'}>
          <Text color={look.color} dimColor={look.dimColor}>
            {direction === 'ascending' ? '↑' : '↓'}
          </Text>
        </Box>
      )}
    </Box>
  );
}

interface HandleProps {
  readonly size: number;
  readonly isDisabled: boolean;
  readonly onResize: (size?: number) => void;
}

/** The whole gap after a heading can be dragged, since one cell is hard to hit. */
function Handle({ size, isDisabled, onResize }: HandleProps): ReactElement {
  const theme = useTheme();
  const ref = useRef<DOMElement>(null);
  const isActive = !isDisabled;
  const { isOver } = useMouse(ref, { isActive });
  const isDragging = useResizeDrag(ref, { axis: 'x', size, isActive, onResize });
  return (
    <Box
      ref={ref}
      width={COLUMN_GAP}
      flexShrink={0}
      paddingLeft={1}
      cursor={isActive ? 'col-resize' : undefined}
      onDoubleClick={isActive ? () => onResize() : undefined}
      aria-hidden
    >
      <Text color={isOver || isDragging ? theme.accent : theme.border} dimColor={isDisabled}>
        {isDragging ? '║' : isOver ? '┃' : '│'}
      </Text>
    </Box>
  );
}

interface TableHeaderProps<Row> {
  readonly layout: ColumnLayout<Row>;
  readonly sort: TableSort | null;
  readonly isFocused: boolean;
  readonly isDisabled: boolean;
  readonly onSort: (index: number) => void;
}

export function TableHeader<Row>({
  layout,
  sort,
  isFocused,
  isDisabled,
  onSort,
}: TableHeaderProps<Row>): ReactElement {
  return (
    <Box flexShrink={0} marginLeft={-layout.shift} aria-role="row">
      {layout.columns.map((column, index) => (
        <Fragment key={column.key}>
          <Heading
            column={column}
            direction={sort?.key === column.key ? sort.direction : undefined}
            isFocused={isFocused && index === layout.active}
            isDisabled={isDisabled}
            onSort={() => onSort(index)}
          />
          <Handle
            size={column.width}
            isDisabled={isDisabled}
            onResize={(size) => layout.resize(index, size)}
          />
        </Fragment>
      ))}
    </Box>
  );
}
