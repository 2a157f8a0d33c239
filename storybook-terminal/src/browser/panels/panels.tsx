import { Box, Text } from 'inkpaw';
import { LogView, Tabs, useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import { ElementView } from '../../inspect/element-view.tsx';
import type { Inspection } from '../../inspect/probe.ts';
import { useChanges } from '../../observable.ts';
import { FOCUS } from '../commands.ts';
import type { Workbench } from '../model/workbench.ts';
import { Controls } from './controls.tsx';
import { Source } from './source.tsx';

export const PANELS = ['Controls', 'Log', 'Source', 'Inspector'] as const;
export type Panel = (typeof PANELS)[number];

interface PanelsProps {
  readonly workbench: Workbench;
  readonly panel: Panel;
  readonly inspection: Inspection;
  onChange(panel: Panel): void;
}

/** The tabs under the preview. */
export function Panels({ workbench, panel, inspection, onChange }: PanelsProps): ReactElement {
  const { entry, log, session, settings } = workbench;
  const theme = useTheme();
  useChanges(log);
  useChanges(panel === 'Inspector' ? session : undefined);
  const logged = log.entries.length;
  const items = PANELS.map((value) => ({
    value,
    label: value === 'Log' && logged ? `Log (${logged})` : value,
  }));
  return (
    <Tabs id={FOCUS.panels} items={items} value={panel} onChange={onChange} flexGrow={1} flexBasis={0}>
      <Box key={entry?.key} flexDirection="column" flexGrow={1} flexBasis={0} paddingLeft={1}>
        {panel === 'Controls' && entry?.story && (
          <Controls
            story={entry.story}
            edits={settings.edits}
            onChange={(edits) => workbench.setEdits(edits)}
          />
        )}
        {panel === 'Log' && logged === 0 && (
          <Text color={theme.muted}>Called handlers and console output show here.</Text>
        )}
        {panel === 'Log' && logged > 0 && <LogView entries={log.entries} flexGrow={1} />}
        {panel === 'Source' && entry && <Source entry={entry} />}
        {panel === 'Inspector' && <ElementView app={session?.app} {...inspection} />}
      </Box>
    </Tabs>
  );
}
