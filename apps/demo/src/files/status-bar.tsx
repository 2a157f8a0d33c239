import { Box, Text, useApp, useClipboard, useFocusManager, useKey, useSelection } from 'inkpaw';
import { useTheme, useToast } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import { PREVIEW } from './preview/preview-frame.tsx';
import { FILTER } from './sidebar.tsx';

interface Hint {
  readonly keys: string;
  readonly action: string;
  readonly run?: () => void;
}

interface StatusBarProps {
  /** What `c` copies while no text is selected. */
  readonly path: string;
  readonly onReload: () => void;
  readonly onBack: () => void;
}

/** The keys that work now. Those that do not fit are left out whole. */
export function StatusBar({ path, onReload, onBack }: StatusBarProps): ReactElement {
  const { muted } = useTheme();
  const { exit } = useApp();
  const { activeId } = useFocusManager();
  const { text } = useSelection();
  const clipboard = useClipboard();
  const toast = useToast();
  const quit = (): void => exit();
  const copy = (): void => {
    clipboard.copy(text || path);
    toast.show(text ? 'Copied the selection' : 'Copied the path');
  };
  useKey('c', copy);
  useKey('r', onReload);
  useKey('q', quit);
  useKey('escape', (event) => {
    event.preventDefault();
    onBack();
  });

  const hints: Hint[] =
    activeId === FILTER
      ? [
          { keys: 'Enter', action: 'first match' },
          { keys: 'Esc', action: 'clear', run: onBack },
        ]
      : [
          { keys: 'q', action: 'quit', run: quit },
          activeId === PREVIEW
            ? { keys: 'Esc', action: 'back', run: onBack }
            : { keys: 'Enter', action: 'open' },
          { keys: '/', action: 'filter' },
          { keys: 'c', action: text ? 'copy selection' : 'copy path', run: copy },
          { keys: 'i', action: 'ignored' },
          { keys: 'r', action: 'reload', run: onReload },
          { keys: 'Tab', action: 'next' },
        ];
  return (
    <Box height={1} flexShrink={0} paddingX={1} columnGap={3} flexWrap="wrap" overflow="hidden">
      {hints.map(({ keys, action, run }) => (
        <Text key={keys} onClick={run} cursor={run && 'pointer'}>
          {keys} <Text color={muted}>{action}</Text>
        </Text>
      ))}
    </Box>
  );
}
