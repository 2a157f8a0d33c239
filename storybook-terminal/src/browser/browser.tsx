import { Box, useTerminalColors, useTerminalFeatures, useTitle, useWindowSize } from 'inkpaw';
import { CommandPalette, KeyHints, SplitPane } from 'inkpaw/widgets';
import { type ReactElement, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { AT_ORIGIN, type Probe } from '../inspect/probe.ts';
import { useChanges } from '../observable.ts';
import { Commands } from './commands.ts';
import type { Workbench } from './model/workbench.ts';
import { Panels } from './panels/panels.tsx';
import { Stage } from './preview/stage.tsx';
import { Toolbar } from './preview/toolbar.tsx';
import { Sidebar } from './sidebar.tsx';
import { useModes } from './use-modes.ts';

/** The whole screen: the tree on the left, the preview above its panels, and the keys at the bottom. */
export function Browser({ workbench }: { readonly workbench: Workbench }): ReactElement {
  useChanges(workbench);
  useSyncExternalStore(workbench.session?.subscribe ?? workbench.subscribe, () => workbench.session?.status);
  useTitle([workbench.entry?.story?.title, 'inkpaw-storybook'].filter(Boolean).join(' · '));
  const { columns, rows } = useWindowSize();
  const { scheme: colorScheme } = useTerminalColors();
  const { colorLevel } = useTerminalFeatures();
  useLayoutEffect(
    () => workbench.setTerminal({ colorScheme, colorLevel }),
    [workbench, colorScheme, colorLevel],
  );
  const { panel, isZoomed, isCaptured, isTyping, commands, hints, setPanel, enterPreview } =
    useModes(workbench);
  const [probe, setProbe] = useState<Probe>(AT_ORIGIN);
  const inspection = { probe, onProbe: setProbe };
  return (
    <Box width={columns} height={rows} flexDirection="column">
      <SplitPane defaultValue={Math.max(22, Math.min(32, Math.floor(columns / 4)))} min={10} minSecond={24}>
        {!isZoomed && <Sidebar workbench={workbench} onActivate={enterPreview} />}
        <SplitPane direction="column" defaultValue="62%" min={4} minSecond={2}>
          <Box flexDirection="column" flexGrow={1} flexBasis={0} paddingX={1}>
            <Toolbar workbench={workbench} onShowLog={() => setPanel('Log')} />
            <Stage
              {...{ workbench, isCaptured }}
              inspection={panel === 'Inspector' ? inspection : undefined}
              onEnter={enterPreview}
            />
          </Box>
          {!isZoomed && <Panels {...{ workbench, panel, inspection }} onChange={setPanel} />}
        </SplitPane>
      </SplitPane>
      <Box flexShrink={0} paddingX={1} columnGap={2}>
        <KeyHints commands={hints} flexGrow={1} flexBasis={0} />
        {!isTyping && <KeyHints commands={['palette.open', 'quit']} flexShrink={0} />}
      </Box>
      <Commands list={commands} />
      <CommandPalette keys={['?', 'ctrl+p']} title="keys" maxRows={16} />
    </Box>
  );
}
