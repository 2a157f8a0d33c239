import { Box, Text } from 'inkpaw';
import { Select, useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import { useChanges } from '../../observable.ts';
import { SETTING_NAMES, SETTINGS } from '../../stories/settings.ts';
import { FOCUS } from '../commands.ts';
import type { SizeChoice, Workbench } from '../model/workbench.ts';

const PRESETS: readonly SizeChoice[] = [
  'story',
  'fit',
  { columns: 20, rows: 8 },
  { columns: 40, rows: 12 },
  { columns: 80, rows: 24 },
  { columns: 120, rows: 40 },
];

const OWN_TERMINAL = 'As here';

const nameOf = (choice: SizeChoice): string =>
  typeof choice === 'object' ? `${choice.columns}×${choice.rows}` : choice === 'fit' ? 'Fit' : 'Story size';

interface ToolbarProps {
  readonly workbench: Workbench;
  onShowLog(): void;
}

/** The story's name, how its play went, and the terminal and the size that it is shown in. */
export function Toolbar({ workbench, onShowLog }: ToolbarProps): ReactElement {
  const { entry, session, settings } = workbench;
  const theme = useTheme();
  useChanges(session);
  const choices = new Map([...PRESETS, settings.size].map((choice) => [nameOf(choice), choice]));
  const plays = {
    playing: ['playing', theme.muted],
    passed: ['✓ played', theme.success],
    failed: ['✗ play failed', theme.danger],
    recording: ['● recording', theme.danger],
    recorded: ['see the log', theme.success],
  };
  const [status, color] =
    session?.app?.hasExited && !session.failure
      ? ['exited', theme.warning]
      : session?.status
        ? plays[session.status]
        : [];
  return (
    <Box height={1} flexShrink={0} columnGap={1}>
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
        id={FOCUS.setting}
        aria-label="Terminal"
        flexShrink={0}
        options={[OWN_TERMINAL, ...SETTING_NAMES.map((name) => SETTINGS[name].label)]}
        value={workbench.setting?.label ?? OWN_TERMINAL}
        onChange={(label) =>
          workbench.setSetting(Object.values(SETTINGS).find((each) => each.label === label))
        }
      />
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
