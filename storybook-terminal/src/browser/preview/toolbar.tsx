import { Box, Text } from 'inkpaw';
import { Select, useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import { FOCUS } from '../commands.ts';
import { useChanges } from '../model/observable.ts';
import type { SizeChoice, Workbench } from '../model/workbench.ts';

const PRESETS: readonly SizeChoice[] = [
  'story',
  'fit',
  { columns: 20, rows: 8 },
  { columns: 40, rows: 12 },
  { columns: 80, rows: 24 },
  { columns: 120, rows: 40 },
];

const nameOf = (choice: SizeChoice): string =>
  typeof choice === 'object' ? `${choice.columns}×${choice.rows}` : choice === 'fit' ? 'Fit' : 'Story size';

interface ToolbarProps {
  readonly workbench: Workbench;
  onShowLog(): void;
}

/** The story's name, how its play went, and the window's size. */
export function Toolbar({ workbench, onShowLog }: ToolbarProps): ReactElement {
  const { entry, session, settings } = workbench;
  const theme = useTheme();
  useChanges(session);
  const choices = new Map([...PRESETS, settings.size].map((choice) => [nameOf(choice), choice]));
  const plays = {
    playing: ['playing', theme.muted],
    passed: ['✓ played', theme.success],
    failed: ['✗ play failed', theme.danger],
  };
  const [status, color] =
    session?.app?.hasExited && !session.failure
      ? ['exited', theme.warning]
      : session?.play
        ? plays[session.play]
        : [];
  return (
    <Box height={1} flexShrink={0} columnGap={2}>
      <Box flexGrow={1} flexBasis={0}>
        <Text wrap="truncate-start">
          <Text color={theme.muted}>{entry?.groups.map((group) => `${group} › `)}</Text>
          <Text bold>{entry?.name}</Text>
        </Text>
      </Box>
      {status && (
        <Box flexShrink={0} onClick={onShowLog} cursor="pointer">
          <Text color={color}>{status}</Text>
        </Box>
      )}
      <Select
        id={FOCUS.size}
        aria-label="Window size"
        flexShrink={0}
        options={[...choices.keys()]}
        value={nameOf(settings.size)}
        onChange={(name) => workbench.resize(choices.get(name) ?? 'story')}
      />
    </Box>
  );
}
