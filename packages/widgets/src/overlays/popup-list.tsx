import { Box, type DOMElement, type MouseEvent, Text } from 'inkpaw';
import { type ReactElement, type ReactNode, type Ref, type RefObject, useMemo, useRef } from 'react';
import { useRowWindow, WindowedRows } from '../controls/row-window.tsx';
import { useTheme } from '../theme/theme.tsx';
import { type Row, widest } from './menu-items.ts';
import { Panel, type PanelProps } from './panel.tsx';
import { hintOf, PopupRow } from './popup-row.tsx';

export interface PopupListProps extends Omit<PanelProps, 'children' | 'height'> {
  readonly panelRef?: Ref<DOMElement>;
  readonly rows: readonly Row[];
  /** The index of the row with the bar, or -1. */
  readonly current: number;
  /** The most rows to show at once. */
  readonly maxRows: number;
  readonly onPoint: (index: number, event: MouseEvent) => void;
  readonly onChoose: (index: number) => void;
  /** The current row's open submenu, given what to sit beside. */
  readonly submenu?: (anchor: RefObject<DOMElement | null>) => ReactNode;
}

const BORDERS_AND_PADDING = 4;

/** One panel of a menu or a select. Only the rows near those on show are mounted. */
export function PopupList(props: PopupListProps): ReactElement {
  const { rows, current, maxRows, onPoint, onChoose, submenu, panelRef, minWidth = 0, ...layer } = props;
  const theme = useTheme();
  const window = useRowWindow(rows.length, current, maxRows);
  const besideCurrent = useRef<DOMElement>(null);

  const { hasTicks, width } = useMemo(() => {
    const ticks = rows.some((row) => row.checked !== undefined);
    return { hasTicks: ticks, width: widest(rows, (row) => row.label + hintOf(row)) + (ticks ? 2 : 0) };
  }, [rows]);
  const scrollbarWidth = rows.length > window.height ? 1 : 0;
  const role = layer['aria-role'] === 'listbox' ? 'option' : 'menuitem';

  return (
    <Panel
      ref={panelRef}
      minWidth={Math.max(minWidth, width + scrollbarWidth + BORDERS_AND_PADDING)}
      userSelect="none"
      {...layer}
    >
      <WindowedRows window={window} empty={<Text color={theme.muted}>{' Nothing to choose '}</Text>}>
        {(index) =>
          rows[index] && (
            <PopupRow
              key={index}
              row={rows[index]}
              role={role}
              hasTicks={hasTicks}
              isCurrent={index === current}
              isExpanded={index === current && submenu !== undefined}
              onPoint={(event) => onPoint(index, event)}
              onChoose={() => onChoose(index)}
            />
          )
        }
      </WindowedRows>
      {/* A row above the current one and as wide as the borders, so that a submenu's first row lines up with it. */}
      <Box
        ref={besideCurrent}
        position="absolute"
        left={-1}
        right={-1}
        top={window.currentOffset - 1}
        height={1}
        pointerEvents="none"
      />
      {submenu?.(besideCurrent)}
    </Panel>
  );
}
