import { useCommand } from 'inkpaw';
import { Select, Switch } from 'inkpaw/widgets';
import { type ReactElement, useMemo, useState } from 'react';
import type { Disk } from '../disk/disk.ts';
import type { Entry } from '../disk/entry.ts';
import { ENCODINGS, type NamedEncoding } from '../text/encoding.ts';
import { splitMarkdown } from '../text/markdown-sections.ts';
import { formatCount, formatSize } from './format.ts';
import { HexView } from './hex-view.tsx';
import { MarkdownView } from './markdown-view.tsx';
import { PictureView } from './picture-view.tsx';
import { Notice, PreviewFrame } from './preview-frame.tsx';
import { TextView } from './text-view.tsx';
import { type FileContent, useFileContent } from './use-file-content.ts';

/** Markdown is read whole to be rendered, so a longer file shows as its source. */
const LARGEST_MARKDOWN = 5_000_000;

const ENCODING_OPTIONS = Object.entries(ENCODINGS).map(([value, label]) => ({
  value: value as NamedEncoding,
  label,
}));

/** The encoding in use, with a question mark on a guess. */
function encodingLabel(content: FileContent): string {
  if (content.kind !== 'text') return (content.kind === 'binary' && content.pictureFormat) || 'Binary';
  const { encoding, isGuess } = content.file;
  if (encoding !== 'utf-8 or latin-1') return ENCODINGS[encoding];
  return isGuess ? 'Latin-1?' : 'UTF-8';
}

function textFacts(content: FileContent, size: number): (string | false | undefined)[] {
  if (content.kind !== 'text') return [];
  const { lineCount, lineEnding, isComplete, isDamaged, position } = content.file;
  const progress = `reading ${Math.min(99, Math.floor((position / size) * 100))}%`;
  return [
    isComplete ? formatCount(lineCount, 'line') : progress,
    lineEnding !== 'LF' && lineEnding,
    content.hasBom && 'BOM',
    isDamaged && 'invalid bytes',
  ];
}

interface FilePreviewProps {
  readonly disk: Disk;
  readonly entry: Entry;
  readonly title: string;
}

export function FilePreview({ disk, entry, title }: FilePreviewProps): ReactElement {
  const path = useMemo(() => disk.locate(entry), [disk, entry.value]);
  const size = disk.stat(entry)?.size ?? 0;
  const [encoding, setEncoding] = useState<NamedEncoding>();
  const [showsSource, setShowsSource] = useState(false);
  const content = useFileContent(path, encoding);
  const isMarkdown = content.kind === 'text' && /\.(md|markdown)$/i.test(entry.name);
  const whole = isMarkdown && size <= LARGEST_MARKDOWN && content.file.isComplete ? content.file : undefined;
  const sections = useMemo(() => whole && splitMarkdown(whole), [whole]);
  const format = content.kind === 'binary' ? content.pictureFormat : undefined;
  const [picture, setPicture] = useState<{ of: FileContent; fact: string; hasFailed?: boolean }>();
  const pictureState = picture?.of === content ? picture : undefined;
  const canRender = sections !== undefined || (format !== undefined && !pictureState?.hasFailed);
  useCommand({
    id: 'source',
    title: showsSource ? 'Rendered' : 'Source',
    keys: 'm',
    isActive: canRender,
    run: () => setShowsSource(!showsSource),
  });

  const body = (): ReactElement => {
    if (content.kind === 'unreadable')
      return <Notice isError>{`This file cannot be read. ${content.reason}.`}</Notice>;
    if (content.kind === 'binary') {
      if (!canRender || showsSource) return <HexView path={path} size={size} />;
      return (
        <PictureView
          path={path}
          alt={`A ${format} picture`}
          onLoad={({ width, height }) => setPicture({ of: content, fact: `${width} × ${height}` })}
          onError={({ message }) => setPicture({ of: content, fact: message, hasFailed: true })}
        />
      );
    }
    if (content.file.rowCount === 0) return <Notice>This file is empty.</Notice>;
    return sections && !showsSource ? (
      <MarkdownView sections={sections} />
    ) : (
      <TextView file={content.file} name={entry.name} />
    );
  };
  const controls = content.kind !== 'unreadable' && (
    <>
      {canRender && <Switch label="Source" value={showsSource} onChange={setShowsSource} flexShrink={0} />}
      <Select
        aria-label="Encoding"
        options={ENCODING_OPTIONS}
        placeholder={encodingLabel(content)}
        onChange={setEncoding}
        flexShrink={0}
      />
    </>
  );
  const facts = [
    formatSize(size),
    pictureState?.fact,
    ...textFacts(content, size),
    isMarkdown && content.file.isComplete && !canRender && 'too long to render',
  ];
  return <PreviewFrame {...{ title, facts, controls }}>{body()}</PreviewFrame>;
}
