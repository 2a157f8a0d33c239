import { Box, type DOMElement, Layer, Text } from 'inkpaw';
import { type ReactElement, type RefObject, useState } from 'react';
import { stateLook } from '../../theme/state-look.ts';
import { useTheme } from '../../theme/theme.tsx';
import type { Choice } from '../use-completion.ts';
import type { Ruler } from './ruler.ts';

const MOST_ROWS = 6;

interface CompletionListProps {
  readonly anchor: RefObject<DOMElement | null>;
  readonly choice: Choice;
  readonly ruler: Ruler;
  readonly onPick: (candidate: string) => void;
}

/** The candidates beside a field, a page at a time. The focus stays in the field. */
export function CompletionList({ anchor, choice, ruler, onPick }: CompletionListProps): ReactElement {
  const theme = useTheme();
  const { candidates, index } = choice;
  const [hovered, setHovered] = useState<string>();
  const [wheeled, setWheeled] = useState<{ readonly from: number; readonly first: number }>();
  const wanted = wheeled?.from === index ? wheeled.first : index - (index % MOST_ROWS);
  const first = Math.max(0, Math.min(wanted, candidates.length - MOST_ROWS));
  const last = Math.min(candidates.length, first + MOST_ROWS);
  const page = candidates.slice(first, last);
  const width = Math.max(...page.map((candidate) => ruler.width(candidate)));
  return (
    <Layer
      anchor={anchor}
      flexDirection="column"
      borderStyle={theme.borderStyle}
      borderColor={theme.border}
      paddingX={1}
      aria-role="listbox"
      onWheel={(event) => setWheeled({ from: index, first: first + event.deltaY })}
    >
      {page.map((candidate) => {
        const isCurrent = candidate === candidates[index];
        return (
          <Box
            key={candidate}
            cursor="pointer"
            aria-role="option"
            aria-state={{ selected: isCurrent }}
            onClick={() => onPick(candidate)}
            onMouseEnter={() => setHovered(candidate)}
            onMouseLeave={() => setHovered(undefined)}
          >
            <Text
              wrap="truncate"
              {...stateLook({ isCurrent, isFocused: isCurrent, isHovered: candidate === hovered }, theme)}
            >
              {ruler.show(candidate) + ' '.repeat(width - ruler.width(candidate))}
            </Text>
          </Box>
        );
      })}
      {candidates.length > MOST_ROWS && (
        <Text color={theme.muted}>{`${first + 1}-${last} of ${candidates.length}`}</Text>
      )}
    </Layer>
  );
}
