import type { ReactElement } from 'react';
import { pathLabel } from '../disk/entry.ts';
import { FilePreview } from './file-preview.tsx';
import { FolderPreview, type FolderPreviewProps } from './folder-preview.tsx';
import { Notice, PreviewFrame } from './preview-frame.tsx';

const NOT_OPENED = {
  pipe: 'A named pipe is not opened, since reading would take its data.',
  socket: 'A socket has no content to show.',
  device: 'A device is not opened.',
  'broken link': 'This link leads to nothing.',
  'link loop': 'This link leads back to itself, so it is not followed.',
};

export function Preview(props: Omit<FolderPreviewProps, 'title'>): ReactElement {
  const { disk, entry } = props;
  const title = pathLabel(entry) + (entry.linkTarget === undefined ? '' : ` → ${entry.linkTarget}`);
  if (entry.kind === 'folder') return <FolderPreview {...props} title={title} />;
  if (entry.kind === 'file') return <FilePreview {...{ disk, entry, title }} />;
  return (
    <PreviewFrame title={title} facts={[entry.kind]}>
      <Notice>{NOT_OPENED[entry.kind]}</Notice>
    </PreviewFrame>
  );
}
