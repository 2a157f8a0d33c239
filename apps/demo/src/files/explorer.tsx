import { Box, useCommand, useFocusManager, useTitle, useWindowSize } from 'inkpaw';
import { Divider, SplitPane, Toaster } from 'inkpaw/widgets';
import { type ReactElement, useMemo, useState } from 'react';
import { Disk } from './disk/disk.ts';
import type { Entry } from './disk/entry.ts';
import { Preview } from './preview/preview.tsx';
import { PREVIEW } from './preview/preview-frame.tsx';
import { Sidebar, TREE } from './sidebar.tsx';
import { StatusBar } from './status-bar.tsx';

/** The whole app, on the folder at an absolute path. */
export function Explorer({ folder }: { readonly folder: string }): ReactElement {
  const { rows } = useWindowSize();
  const { focus, activeId } = useFocusManager();
  const [reloads, setReloads] = useState(0);
  const disk = useMemo(() => new Disk(folder), [folder, reloads]);
  const [selected, setSelected] = useState(disk.root);
  const [query, setQuery] = useState('');
  const [showsIgnored, setShowsIgnored] = useState(false);
  useTitle(`${disk.root.label} - files`);

  const open = (entry: Entry): void => {
    setQuery('');
    setSelected(entry);
    focus(TREE);
  };
  /** Each Escape undoes one step: the preview's focus, then the filter, then the selection. */
  const goBack = (): void => {
    focus(TREE);
    if (activeId === PREVIEW) return;
    if (query !== '') setQuery('');
    else if (activeId === TREE) setSelected(disk.root);
  };
  useCommand({
    id: 'back',
    title: query !== '' && activeId !== PREVIEW ? 'Clear' : 'Back',
    keys: 'escape',
    run: goBack,
  });
  useCommand({
    id: 'ignored',
    title: showsIgnored ? 'Hide ignored' : 'Show ignored',
    keys: 'i',
    run: () => setShowsIgnored(!showsIgnored),
  });
  useCommand({ id: 'reload', title: 'Reload', keys: 'r', run: () => setReloads(reloads + 1) });

  return (
    <Toaster>
      <Box height={rows} flexDirection="column">
        <SplitPane defaultValue="32%" min={16} minSecond={20} aria-label="Width of the tree">
          <Sidebar
            {...{ disk, query, selected, showsIgnored }}
            treeKey={`${reloads} ${showsIgnored}`}
            onQueryChange={setQuery}
            onSelect={setSelected}
            onShowIgnored={setShowsIgnored}
          />
          <Preview key={selected.value} {...{ disk, showsIgnored }} entry={selected} onOpen={open} />
        </SplitPane>
        <Divider />
        <StatusBar path={disk.locate(selected).toString()} />
      </Box>
    </Toaster>
  );
}
