import { Box, Text } from 'inkpaw';
import { LogView, useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import { ElementView } from '../../inspect/element-view.tsx';
import { TABS } from '../inspector.ts';
import type { Tools } from '../tools.ts';
import { FrameTimes } from './frame-times.tsx';

/** The inspector. Its keys are read before the app's, by `Inspector`, so here they are only shown. */
export function InspectorPanel({ tools: { app, inspector } }: { readonly tools: Tools }): ReactElement {
  const theme = useTheme();
  const { tab, side, isFlashing, isPointing } = inspector;
  const hints = [
    { key: 'F12', title: 'close', run: () => inspector.set({ isOpen: false }) },
    { key: 'F8', title: 'tab', run: () => inspector.nextTab() },
    {
      key: 'F7',
      title: isFlashing ? 'flash on' : 'flash',
      run: () => inspector.set({ isFlashing: !isFlashing }),
    },
    { key: isPointing ? 'm' : '↕', title: 'move', run: () => inspector.flip() },
  ];
  return (
    <Box
      height={inspector.height}
      flexDirection="column"
      paddingX={1}
      borderStyle="single"
      borderColor={theme.accent}
      {...{
        borderLeft: false,
        borderRight: false,
        borderTop: side === 'bottom',
        borderBottom: side === 'top',
      }}
    >
      <Box height={1} flexShrink={0} columnGap={1}>
        {TABS.map((name) => (
          <Box key={name} flexShrink={0} onClick={() => inspector.set({ tab: name })}>
            <Text inverse={name === tab} color={name === tab ? theme.accent : undefined}>{` ${name} `}</Text>
          </Box>
        ))}
        <Box
          flexGrow={1}
          flexBasis={0}
          justifyContent="flex-end"
          flexWrap="wrap"
          overflow="hidden"
          columnGap={2}
        >
          {hints.map(({ key, title, run }) => (
            <Text key={key} wrap="truncate" onClick={run}>
              <Text bold>{key}</Text> <Text color={theme.muted}>{title}</Text>
            </Text>
          ))}
        </Box>
      </Box>
      {tab === 'Elements' && (
        <ElementView app={app} probe={inspector.probe} onProbe={(probe) => inspector.set({ probe })} />
      )}
      {tab === 'Console' &&
        (app.logs.length > 0 ? (
          <LogView entries={app.logs} flexGrow={1} />
        ) : (
          <Text color={theme.muted}>Console output shows here.</Text>
        ))}
      {tab === 'Frames' && <FrameTimes frames={inspector.frames} />}
    </Box>
  );
}
