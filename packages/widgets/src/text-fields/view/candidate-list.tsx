import { Box, type DOMElement, Text, useBoxMetrics, useWindowSize } from 'inkpaw';
import { type ReactElement, type RefObject, useState } from 'react';
import { Panel } from '../../overlays/panel.tsx';
import { rowsBeside } from '../../overlays/room.ts';
import { stateLook } from '../../theme/state-look.ts';
import { useTheme } from '../../theme/theme.tsx';
import type { Ruler } from './ruler.ts';

const MOST_ROWS = 6;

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
  const room = rowsBeside(anchor.current, useWindowSize().rows);
  const size = count <= Math.min(MOST_ROWS, room) ? MOST_ROWS : Math.min(MOST_ROWS, room - 1);
  const wanted = wheeled?.from === current ? wheeled.first : current - (current % size);
  const first = Math.max(0, Math.min(wanted, count - size));
  const page = Array.from({ length: Math.min(size, count) }, (_, at) => itemAt(first + at));
  const padder = (texts: readonly string[]): ((text: string) => string) => {
    const width = Math.max(0, ...texts.map((text) => ruler.width(text)));
    return (text) => ruler.show(text) + ' '.repeat(width - ruler.width(text));
  };
  const aside = (description: string | undefined): string => (description ? `  ${description}` : '');
  const padLabel = padder(page.map(({ label }) => label));
  const padAside = padder(page.map(({ description }) => aside(description)));
  return (
    <Panel
      anchor={anchor}
      aria-role="listbox"
      onWheel={(event) => {
        event.preventDefault();
        setWheeled({ from: current, first: first + event.deltaY });
      }}
    >
      {page.map(({ label, description }, at) => {
        const index = first + at;
        const isCurrent = index === current;
        return (
          <Box
            key={index}
            cursor="pointer"
            aria-role="option"
            aria-label={label + aside(description)}
            aria-state={{ selected: isCurrent }}
            onClick={() => onPick(index)}
            onMouseEnter={() => setHovered(index)}
            onMouseLeave={() => setHovered(undefined)}
          >
            <Text
              wrap="truncate"
              {...stateLook({ isCurrent, isFocused: isCurrent, isHovered: index === hovered }, theme)}
            >
              {` ${padLabel(label)}`}
              <Text color={isCurrent ? undefined : theme.muted}>{`${padAside(aside(description))} `}</Text>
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
