import { Box, type DOMElement, Text, useMouse } from 'inkpaw';
import { Dialog, useTheme } from 'inkpaw/widgets';
import { type ReactElement, useRef } from 'react';
import type { Command } from './commands.ts';

function Hint({ command: { keys, shown, hint, run } }: { readonly command: Command }): ReactElement {
  const theme = useTheme();
  const ref = useRef<DOMElement>(null);
  const { isOver } = useMouse(ref, { isActive: run !== undefined });
  return (
    <Box ref={ref} flexShrink={0} onClick={run} cursor={run && 'pointer'}>
      <Text underline={isOver}>
        <Text bold>{shown ?? keys[0]}</Text> <Text color={theme.muted}>{hint}</Text>
      </Text>
    </Box>
  );
}

interface KeyBarProps {
  /** As many as fit are shown. */
  readonly hints: readonly Command[];
  /** Always shown, on the right. */
  readonly pinned: readonly Command[];
}

/** The keys that work now. Each can be clicked too. */
export function KeyBar({ hints, pinned }: KeyBarProps): ReactElement {
  const draw = (command: Command): ReactElement => <Hint key={command.hint} command={command} />;
  return (
    <Box height={1} flexShrink={0} paddingX={1} columnGap={2}>
      <Box flexGrow={1} flexBasis={0} columnGap={2} flexWrap="wrap" overflow="hidden">
        {hints.map(draw)}
      </Box>
      {pinned.map(draw)}
    </Box>
  );
}

/** Every key, in a dialog. A click runs one, once the dialog has let go of the focus. */
export function KeyHelp({
  commands,
  onClose,
}: {
  readonly commands: readonly Command[];
  onClose(): void;
}): ReactElement {
  const theme = useTheme();
  return (
    <Dialog open title="Keys" width={70} onClose={onClose}>
      {commands.map(({ keys, shown, hint, description, run }) => (
        <Box
          key={hint}
          flexShrink={0}
          cursor={run && 'pointer'}
          onClick={() => {
            onClose();
            if (run) setImmediate(run);
          }}
        >
          <Box width={15} flexShrink={0}>
            <Text color={theme.accent}>{shown ?? keys.join(' ')}</Text>
          </Box>
          <Text>{description ?? hint}</Text>
        </Box>
      ))}
    </Dialog>
  );
}
