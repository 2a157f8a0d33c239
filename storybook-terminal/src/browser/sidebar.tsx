import { Box, type KeyboardEvent, useFocusManager } from 'inkpaw';
import { Divider, TextInput, Tree } from 'inkpaw/widgets';
import { type ReactElement, useMemo, useState } from 'react';
import { FOCUS } from './commands.ts';
import { branchesOf, type Entry, search, toTree } from './model/entries.ts';
import type { Workbench } from './model/workbench.ts';

/** Up to this many stories, the whole tree starts open. */
const FEW = 15;

function startingBranches(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => branchesOf(entry).slice(0, entries.length > FEW ? -1 : undefined));
}

interface SidebarProps {
  readonly workbench: Workbench;
  onActivate(): void;
}

/** The search field, and the tree of the stories that fit it. */
export function Sidebar({ workbench, onActivate }: SidebarProps): ReactElement {
  const { entries, entry } = workbench;
  const { focus } = useFocusManager();
  const [query, setQuery] = useState('');
  const [expanded, setExpanded] = useState<readonly string[]>(() => startingBranches(entries));
  const [foldedInSearch, setFoldedInSearch] = useState<readonly string[]>([]);
  // The tree's cursor may rest on a branch, while the preview keeps the last story.
  const [cursor, setCursor] = useState<string>();
  const [shownKey, setShownKey] = useState<string>();
  if (entry && entry.key !== shownKey) {
    setShownKey(entry.key);
    setCursor(entry.key);
    setExpanded([...expanded, ...branchesOf(entry)]);
  }
  const found = useMemo(() => search(entries, query), [entries, query]);
  const items = useMemo(() => toTree(found), [found]);
  const foundBranches = [...new Set(found.flatMap(branchesOf))];
  const except = (values: readonly string[]): string[] =>
    foundBranches.filter((value) => !values.includes(value));

  const select = (next: Entry | undefined): void => {
    if (!next) return;
    setCursor(next.key);
    workbench.select(next);
  };
  const changeQuery = (next: string): void => {
    setQuery(next);
    setFoldedInSearch([]);
    const matches = search(entries, next);
    select(matches.find(({ key }) => key === entry?.key) ?? matches[0]);
  };
  const handleSearchKey = (event: KeyboardEvent): void => {
    if (!event.matches('up', 'down', 'enter', 'escape')) return;
    event.preventDefault();
    if (event.key === 'escape') changeQuery('');
    if (event.matches('enter', 'escape')) focus(FOCUS.tree);
    else select(found[found.findIndex(({ key }) => key === entry?.key) + (event.key === 'up' ? -1 : 1)]);
  };

  return (
    <Box flexDirection="column" flexGrow={1} paddingLeft={1}>
      <TextInput
        id={FOCUS.search}
        prompt="/"
        placeholder="Search"
        value={query}
        onChange={changeQuery}
        onKeyDown={handleSearchKey}
      />
      <Divider />
      <Tree
        id={FOCUS.tree}
        aria-label="Stories"
        autoFocus
        flexGrow={1}
        items={items}
        emptyText={query ? 'No story matches' : 'No stories'}
        value={cursor ?? null}
        onChange={(value) => {
          setCursor(value);
          select(entries.find(({ key }) => key === value));
        }}
        expanded={query ? except(foldedInSearch) : expanded}
        onExpandedChange={(next) => (query ? setFoldedInSearch(except(next)) : setExpanded(next))}
        onActivate={onActivate}
      />
    </Box>
  );
}
