import { Box, useTitle, useWindowSize } from 'inkpaw';
import { SplitPane } from 'inkpaw/widgets';
import { type ReactElement, useState } from 'react';
import { KeyBar, KeyHelp } from './key-bar.tsx';
import { useChanges } from './model/observable.ts';
import type { Workbench } from './model/workbench.ts';
import { Panels } from './panels/panels.tsx';
import { AT_ORIGIN, type Probe } from './preview/probe.ts';
import { Stage } from './preview/stage.tsx';
import { Toolbar } from './preview/toolbar.tsx';
import { Sidebar } from './sidebar.tsx';
import { useCommands } from './use-commands.ts';

/** The whole screen: the tree on the left, the preview above its panels, and the keys at the bottom. */
export function Browser({ workbench }: { readonly workbench: Workbench }): ReactElement {
  useChanges(workbench);
  useTitle([workbench.entry?.story?.title, 'inkpaw-storybook'].filter(Boolean).join(' · '));
  const { columns, rows } = useWindowSize();
  const commands = useCommands(workbench);
  const { panel, isZoomed, isCaptured, enterPreview } = commands;
  const [probe, setProbe] = useState<Probe>(AT_ORIGIN);
  const inspection = { probe, onProbe: setProbe };
  return (
    <Box width={columns} height={rows} flexDirection="column">
      <SplitPane defaultValue={Math.max(22, Math.min(32, Math.floor(columns / 4)))} min={10} minSecond={24}>
        {!isZoomed && <Sidebar workbench={workbench} onActivate={enterPreview} />}
        <SplitPane direction="column" defaultValue="62%" min={4} minSecond={2}>
          <Box flexDirection="column" flexGrow={1} flexBasis={0} paddingX={1}>
            <Toolbar workbench={workbench} onShowLog={() => commands.setPanel('Log')} />
            <Stage
              {...{ workbench, isCaptured }}
              inspection={panel === 'Inspector' ? inspection : undefined}
              onEnter={enterPreview}
            />
          </Box>
          {!isZoomed && <Panels {...{ workbench, panel, inspection }} onChange={commands.setPanel} />}
        </SplitPane>
      </SplitPane>
      <KeyBar hints={commands.hints} pinned={commands.pinned} />
      {commands.isHelpOpen && <KeyHelp commands={commands.all} onClose={commands.closeHelp} />}
    </Box>
  );
}
