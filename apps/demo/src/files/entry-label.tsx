import { Text } from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import type { Entry } from './disk/entry.ts';

/** A name, and what is unusual about it. On the selection's bar it keeps the bar's colour. */
export function EntryLabel({
  entry,
  isSelected,
}: {
  readonly entry: Entry;
  readonly isSelected: boolean;
}): ReactElement {
  const { label, kind, linkTarget, isIgnored } = entry;
  const theme = useTheme();
  const tint = (color: string): { color?: string } => (isSelected ? {} : { color });
  return (
    <Text {...(isIgnored && { ...tint(theme.muted), italic: true })}>
      {label}
      {kind === 'folder' && <Text {...tint(theme.muted)}>/</Text>}
      {linkTarget !== undefined && <Text {...tint(theme.muted)}> → {linkTarget}</Text>}
      {kind !== 'folder' && kind !== 'file' && <Text {...tint(theme.warning)}> ({kind})</Text>}
    </Text>
  );
}
