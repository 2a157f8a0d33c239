import { Box, Text, useCommand, useFocusManager } from 'inkpaw';
import { Divider, Switch, TextInput, Tree, useTheme } from 'inkpaw/widgets';
import { type ReactElement, useEffect, useState } from 'react';
import type { Disk } from './disk/disk.ts';
import { type Entry, foldersAround } from './disk/entry.ts';
import type { Matches } from './disk/search.ts';
import { EntryLabel } from './entry-label.tsx';
import { formatCount } from './preview/format.ts';
import { PREVIEW } from './preview/preview-frame.tsx';
import { useListing } from './use-listing.ts';
import { useMatches } from './use-matches.ts';

export const TREE = 'tree';
export const FILTER = 'filter';

function summary({ count, status }: Matches): string {
  return (
    formatCount(count, 'match', 'matches') + { searching: '…', complete: '', 'cut short': ' so far' }[status]
  );
}

interface SidebarProps {
  readonly disk: Disk;
  /** Changes whenever the tree must forget what it has loaded. */
  readonly treeKey: string;
  readonly query: string;
  readonly onQueryChange: (query: string) => void;
  readonly selected: Entry;
  readonly onSelect: (entry: Entry) => void;
  readonly showsIgnored: boolean;
  readonly onShowIgnored: (showsIgnored: boolean) => void;
}

/** The filter and the tree. */
export function Sidebar(props: SidebarProps): ReactElement {
  const { disk, treeKey, query, onQueryChange, selected, onSelect, showsIgnored, onShowIgnored } = props;
  const { muted } = useTheme();
  const { focus, activeId } = useFocusManager();
  const { entries, failure } = useListing(disk, disk.root, showsIgnored);
  const matches = useMatches(disk, query.trim(), showsIgnored);
  const isFiltered = matches !== undefined;

  // A filter opens folders of its own, and leaves the user's as they were.
  const [opened, setOpened] = useState<readonly string[]>([]);
  const [amongMatches, setAmongMatches] = useState<{ of: Matches['items']; opened: readonly string[] }>();
  const expanded = !matches
    ? opened
    : amongMatches?.of === matches.items
      ? amongMatches.opened
      : matches.folders;
  useEffect(() => {
    if (isFiltered) return;
    const around = foldersAround(selected).map(({ value }) => value);
    setOpened((old) =>
      around.every((value) => old.includes(value)) ? old : [...new Set([...old, ...around])],
    );
  }, [selected, isFiltered]);

  // Enter can come before the search has an answer.
  const [wantsFirstMatch, setWantsFirstMatch] = useState(false);
  useEffect(() => {
    if (!wantsFirstMatch || (query.trim() !== '' && (matches?.status ?? 'searching') === 'searching')) return;
    setWantsFirstMatch(false);
    if (matches?.first) onSelect(matches.first);
  });

  useCommand({ id: 'filter', title: 'Filter', keys: ['/', 'ctrl+f'], run: () => focus(FILTER) });
  const goToFirstMatch = (): void => {
    setWantsFirstMatch(true);
    focus(TREE);
  };
  useCommand({
    id: 'first-match',
    title: 'First match',
    keys: ['enter', 'down'],
    isActive: activeId === FILTER,
    run: goToFirstMatch,
  });
  const emptyText = matches
    ? matches.status === 'searching'
      ? 'Searching…'
      : 'Nothing matches'
    : entries
      ? 'Empty'
      : (failure ?? 'Loading…');
  return (
    <>
      <Box flexShrink={0} paddingX={1}>
        <TextInput
          id={FILTER}
          aria-label="Filter"
          prompt="/"
          placeholder="Filter by name"
          flexGrow={1}
          value={query}
          onChange={onQueryChange}
        />
      </Box>
      <Box height={1} flexShrink={0} paddingX={1} columnGap={1} justifyContent="space-between">
        {matches ? (
          <Text color={muted} wrap="truncate-end">
            {summary(matches)}
          </Text>
        ) : (
          <Text bold wrap="truncate-end" cursor="pointer" onClick={() => onSelect(disk.root)}>
            {disk.root.label}
          </Text>
        )}
        <Switch label="Ignored" value={showsIgnored} onChange={onShowIgnored} flexShrink={0} />
      </Box>
      <Divider />
      <Tree
        key={treeKey}
        id={TREE}
        aria-label="Files"
        autoFocus
        flexGrow={1}
        paddingLeft={1}
        items={matches?.items ?? entries ?? []}
        emptyText={emptyText}
        loadChildren={(folder) => disk.list(folder, showsIgnored)}
        renderLabel={(entry, { isSelected }) => <EntryLabel {...{ entry, isSelected }} />}
        value={selected.value}
        onChange={(_, entry) => onSelect(entry)}
        expanded={expanded}
        onExpandedChange={
          matches ? (next) => setAmongMatches({ of: matches.items, opened: next }) : setOpened
        }
        onActivate={() => focus(PREVIEW)}
      />
    </>
  );
}
