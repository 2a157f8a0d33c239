import { Box, type DOMElement, Text, useBoxMetrics, useWindowSize } from 'inkpaw';
import { type ReactElement, type RefObject, useState } from 'react';
import { Panel } from '../../overlays/panel.tsx';
import { rowsBeside } from '../../overlays/room.ts';
import { stateLook } from '../../theme/state-look.ts';
import { useTheme } from '../../theme/theme.tsx';
import type { Ruler } from './ruler.ts';

const MOST_ROWS = 6;
/** The border, and a space at each end of the bar. */
const FRAME_COLUMNS = 4;

/** What a list of completions or suggestions shows. */
export interface Candidates {
  readonly count: number;
  itemAt(index: number): { readonly label: string; readonly description?: string };
  /** The index of the one with the bar, or -1. */
  readonly current: number;
  /** Why there are none. */
  readonly note?: { readonly text: string; readonly isError: boolean };
  onPick(index: number): void;
}

interface CandidateListProps extends Candidates {
  readonly anchor: RefObject<DOMElement | null>;
  readonly ruler: Ruler;
}

/** The candidates beside a field, a page at a time. The focus stays in the field. */
export function CandidateList(props: CandidateListProps): ReactElement {
  const { anchor, count, itemAt, current, note, ruler, onPick } = props;
  const theme = useTheme();
  const [hovered, setHovered] = useState<number>();
  const [wheeled, setWheeled] = useState<{ readonly from: number; readonly first: number }>();
  // The list must fit on one side of the anchor, or it would cover what is being typed.
  useBoxMetrics(anchor);
  const window = useWindowSize();
  const room = rowsBeside(anchor.current, window.rows);
  const size = count <= Math.min(MOST_ROWS, room) ? MOST_ROWS : Math.min(MOST_ROWS, room - 1);
  const wanted = wheeled?.from === current ? wheeled.first : current - (current % size);
  const first = Math.max(0, Math.min(wanted, count - size));
  const page = Array.from({ length: Math.min(size, count) }, (_, at) => itemAt(first + at));
  const spaces = (count: number): string => ' '.repeat(Math.max(0, count));
  const labelWidth = Math.max(0, ...page.map(({ label }) => ruler.width(label)));
  const lines = page.map(({ label, description }) => {
    const aside = description ? spaces(labelWidth - ruler.width(label) + 2) + description : '';
    return { label, aside, width: ruler.width(label + aside) };
  });
  // A line that is cut short must not make the padding of the others overflow too.
  const barWidth = Math.min(window.columns - FRAME_COLUMNS, Math.max(0, ...lines.map(({ width }) => width)));
  return (
    <Panel
      anchor={anchor}
      aria-role="listbox"
      onWheel={(event) => {
        event.preventDefault();
        setWheeled({ from: current, first: first + event.deltaY });
      }}
    >
      {lines.map(({ label, aside, width }, at) => {
        const index = first + at;
        const isCurrent = index === current;
        return (
          <Box
            key={index}
            cursor="pointer"
            aria-role="option"
            aria-state={{ selected: isCurrent }}
            onClick={() => onPick(index)}
            onMouseEnter={() => setHovered(index)}
            onMouseLeave={() => setHovered(undefined)}
          >
            <Text
              wrap="truncate"
              {...stateLook({ isCurrent, isFocused: isCurrent, isHovered: index === hovered }, theme)}
            >
              {` ${ruler.show(label)}`}
              <Text color={isCurrent ? undefined : theme.muted}>{ruler.show(aside)}</Text>
              {spaces(barWidth - width + 1)}
            </Text>
          </Box>
        );
      })}
      {count > size && <Text color={theme.muted}>{` ${first + 1}-${first + size} of ${count} `}</Text>}
      {note && (
        <Box paddingX={1} aria-role={note.isError ? 'alert' : 'status'}>
          <Text wrap="truncate" italic color={note.isError ? theme.danger : theme.muted}>
            {ruler.show(note.text)}
          </Text>
        </Box>
      )}
    </Panel>
  );
}
