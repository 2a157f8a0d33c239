import { Box, type DOMElement, Text, useMouse } from 'inkpaw';
import { createContext, memo, type ReactElement, useContext, useLayoutEffect, useRef } from 'react';
import { stateLook } from '../../theme/state-look.ts';
import { useTheme } from '../../theme/theme.tsx';
import { lineHeight, shownText } from '../code/columns.ts';
import { RULE_RIGHT } from '../rules.ts';
import type { FileChange } from './changes.ts';
import { gutterWidth, type LineSettings, LineView } from './line-view.tsx';
import type { DiffLine, DiffRow, Fold } from './rows.ts';

interface FoldActions {
  /** The id of the fold that Enter would open. */
  readonly current: string | undefined;
  /** Another object each time that keys choose a fold, which should then show. */
  readonly request: object | undefined;
  open(id: string): void;
}

export const FoldContext = /* @__PURE__ */ createContext<FoldActions | undefined>(undefined);

function FoldView({ fold, indent }: { readonly fold: Fold; readonly indent: number }): ReactElement {
  const theme = useTheme();
  const actions = useContext(FoldContext);
  const ref = useRef<DOMElement>(null);
  const { isOver } = useMouse(ref);
  const isFocused = actions?.current === fold.id;
  const request = isFocused ? actions.request : undefined;
  useLayoutEffect(() => {
    if (request) ref.current?.scrollIntoView();
  }, [request]);
  const look = stateLook({ isHovered: isOver, isFocused }, theme);
  const label = `${fold.count} unchanged lines`;
  return (
    <Box
      ref={ref}
      flexShrink={0}
      paddingLeft={indent - 2}
      backgroundColor={theme.surface}
      cursor="pointer"
      userSelect="none"
      aria-role="button"
      aria-label={label}
      onClick={() => actions?.open(fold.id)}
    >
      <Text wrap="truncate" {...look} color={look.color ?? theme.muted}>{`▸ ${label}`}</Text>
    </Box>
  );
}

/** The parts of a file's heading. */
function headingOf({ path, oldPath, notes, hunks }: FileChange, { metrics }: LineSettings) {
  const count = (side: 'before' | 'after', sign: string): string => {
    const lines = hunks.reduce((sum, hunk) => sum + hunk[side].lines.length - hunk.matches.length, 0);
    return lines > 0 ? ` ${sign}${lines}` : '';
  };
  const name = shownText([oldPath, path].filter(Boolean).join(' → '), metrics);
  const note = notes.join(', ');
  return {
    name,
    note: name && note ? ` (${note})` : note,
    added: count('after', '+'),
    removed: count('before', '-'),
  };
}

/** The cells of the left side of a split row. The rule and the right side take the rest. */
const leftWidth = (width: number): number => Math.floor((width - 1) / 2);

/** The cells that a row takes at a width. */
export function rowHeight(row: DiffRow, width: number, settings: LineSettings, wrap: boolean): number {
  const { metrics } = settings;
  const heightOf = (line: DiffLine | undefined, room: number): number =>
    line && wrap ? lineHeight(line.text, room - gutterWidth(settings), metrics) : 1;
  switch (row.kind) {
    case 'file':
      return (
        lineHeight(Object.values(headingOf(row.file, settings)).join(''), width, metrics) +
        (row.isFirst ? 0 : 1)
      );
    case 'line':
      return heightOf(row.line, width);
    case 'pair':
      return Math.max(
        heightOf(row.left, leftWidth(width)),
        heightOf(row.right, width - 1 - leftWidth(width)),
      );
    default:
      return 1;
  }
}

interface RowViewProps {
  readonly row: DiffRow;
  readonly settings: LineSettings;
  /** The width of the whole diff, which only split rows need. */
  readonly width: number;
}

export const RowView = /* @__PURE__ */ memo(function RowView({ row, settings, width }: RowViewProps) {
  const theme = useTheme();
  switch (row.kind) {
    case 'fold':
      return <FoldView fold={row} indent={gutterWidth(settings)} />;
    case 'file': {
      const { name, note, added, removed } = headingOf(row.file, settings);
      return (
        <Box
          flexShrink={0}
          marginTop={row.isFirst ? 0 : 1}
          backgroundColor={theme.surface}
          aria-role="heading"
        >
          <Text wrap="prose">
            <Text bold>{name}</Text>
            <Text color={theme.muted}>{note}</Text>
            <Text color={theme.diff.added}>{added}</Text>
            <Text color={theme.diff.removed}>{removed}</Text>
          </Text>
        </Box>
      );
    }
    case 'note':
      return (
        <Box
          flexShrink={0}
          userSelect="none"
          paddingLeft={settings.isSplit && row.side === 'right' ? leftWidth(width) + 1 : 0}
        >
          <Text wrap="truncate" color={theme.muted}>
            {row.text}
          </Text>
        </Box>
      );
    case 'line':
      return (
        <LineView line={row.line} numbers={[row.line.oldNumber, row.line.newNumber]} settings={settings} />
      );
    case 'pair': {
      const { left, right } = row;
      return (
        <Box flexShrink={0}>
          <Box width={leftWidth(width) + 1} {...RULE_RIGHT} borderColor={theme.border} flexDirection="column">
            {left && (
              <LineView
                line={left}
                numbers={[left.oldNumber]}
                settings={settings}
                flexGrow={1}
                selectionGroup="before"
              />
            )}
          </Box>
          <Box width={width - 1 - leftWidth(width)} flexDirection="column">
            {right && (
              <LineView
                line={right}
                numbers={[right.newNumber]}
                settings={settings}
                flexGrow={1}
                selectionGroup="after"
              />
            )}
          </Box>
        </Box>
      );
    }
  }
});
