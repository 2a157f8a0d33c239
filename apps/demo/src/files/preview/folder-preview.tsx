import { Table, type TableColumn } from 'inkpaw/widgets';
import { type ReactElement, useMemo } from 'react';
import { compareNames, type Disk } from '../disk/disk.ts';
import type { Entry } from '../disk/entry.ts';
import { EntryLabel } from '../entry-label.tsx';
import { useListing } from '../use-listing.ts';
import { formatCount, formatSize, formatTime } from './format.ts';
import { Notice, PREVIEW, PreviewFrame } from './preview-frame.tsx';

function columnsOf(disk: Disk): TableColumn<Entry>[] {
  const sizeOf = (entry: Entry): number | undefined =>
    entry.kind === 'file' ? disk.stat(entry)?.size : undefined;
  const timeOf = (entry: Entry): Date | undefined => disk.stat(entry)?.mtime;
  const show =
    <Value,>(read: (entry: Entry) => Value | undefined, format: (value: Value) => string) =>
    (entry: Entry): string => {
      const value = read(entry);
      return value === undefined ? '' : format(value);
    };
  return [
    {
      key: 'label',
      label: 'Name',
      minWidth: 12,
      compare: compareNames,
      render: (entry, { isSelected }) => <EntryLabel {...{ entry, isSelected }} />,
    },
    {
      key: 'size',
      label: 'Size',
      width: 6,
      align: 'right',
      getValue: sizeOf,
      render: show(sizeOf, formatSize),
    },
    { key: 'time', label: 'Modified', width: 16, getValue: timeOf, render: show(timeOf, formatTime) },
  ];
}

export interface FolderPreviewProps {
  readonly disk: Disk;
  readonly entry: Entry;
  readonly title: string;
  readonly showsIgnored: boolean;
  readonly onOpen: (entry: Entry) => void;
}

/** A folder's entries, to sort by size or by date. */
export function FolderPreview({
  disk,
  entry,
  title,
  showsIgnored,
  onOpen,
}: FolderPreviewProps): ReactElement {
  const { entries, failure } = useListing(disk, entry, showsIgnored);
  const ignored = (useListing(disk, entry, true).entries?.length ?? 0) - (entries?.length ?? Infinity);
  const columns = useMemo(() => columnsOf(disk), [disk]);
  const facts = [
    entries && formatCount(entries.length, 'entry', 'entries'),
    ignored > 0 && `${ignored.toLocaleString('en')} ignored`,
  ];
  return (
    <PreviewFrame title={title} facts={facts}>
      {failure !== undefined && <Notice isError>{`This folder cannot be read. ${failure}.`}</Notice>}
      {entries?.length === 0 && (
        <Notice>{ignored > 0 ? 'Press i to show what is ignored.' : 'This folder is empty.'}</Notice>
      )}
      {entries && entries.length > 0 && (
        <Table
          id={PREVIEW}
          flexGrow={1}
          columns={columns}
          rows={entries}
          selectionMode="single"
          onActivate={onOpen}
        />
      )}
    </PreviewFrame>
  );
}
