import { Box, type DOMElement, type MouseEvent, ScrollView, Text } from 'inkpaw';
import {
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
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
  const height = Math.max(1, Math.min(rows.length, maxRows));
  const limitTop = (top: number): number => Math.max(0, Math.min(top, rows.length - height));
  const [scrolled, setScrolled] = useState(() => limitTop(current - Math.floor(height / 2)));
  const top = limitTop(scrolled);
  const view = useRef<DOMElement>(null);
  const besideCurrent = useRef<DOMElement>(null);

  // Not when `top` changes: the wheel may scroll away from the current row.
  useLayoutEffect(() => {
    const next = current < 0 ? top : Math.min(current, Math.max(top, current - height + 1));
    setScrolled(next);
    view.current?.scrollTo({ top: next });
  }, [current, height]);

  const { hasTicks, width } = useMemo(() => {
    const ticks = rows.some((row) => row.checked !== undefined);
    return { hasTicks: ticks, width: widest(rows, (row) => row.label + hintOf(row)) + (ticks ? 2 : 0) };
  }, [rows]);
  const scrollbarWidth = rows.length > height ? 1 : 0;
  const first = Math.max(0, top - height);
  const role = layer['aria-role'] === 'listbox' ? 'option' : 'menuitem';

  return (
    <Panel
      ref={panelRef}
      minWidth={Math.max(minWidth, width + scrollbarWidth + BORDERS_AND_PADDING)}
      userSelect="none"
      {...layer}
    >
      <ScrollView ref={view} height={height} onScroll={({ scrollTop }) => setScrolled(scrollTop)}>
        <Box flexDirection="column" height={Math.max(1, rows.length)} paddingTop={first}>
          {rows.slice(first, top + 2 * height).map((row, offset) => {
            const index = first + offset;
            return (
              <PopupRow
                key={index}
                row={row}
                role={role}
                hasTicks={hasTicks}
                isCurrent={index === current}
                isExpanded={index === current && submenu !== undefined}
                onPoint={(event) => onPoint(index, event)}
                onChoose={() => onChoose(index)}
              />
            );
          })}
          {rows.length === 0 ? <Text color={theme.muted}>{' Nothing to choose '}</Text> : null}
        </Box>
      </ScrollView>
      {/* A row above the current one and as wide as the borders, so that a submenu's first row lines up with it. */}
      <Box
        ref={besideCurrent}
        position="absolute"
        left={-1}
        right={-1}
        top={Math.max(0, Math.min(current - top, height - 1)) - 1}
        height={1}
        pointerEvents="none"
      />
      {submenu?.(besideCurrent)}
    </Panel>
  );
}
