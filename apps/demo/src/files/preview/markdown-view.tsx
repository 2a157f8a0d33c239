import { Box } from 'inkpaw';
import { Markdown, VirtualList } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import type { MarkdownSections } from '../text/markdown-sections.ts';
import { PREVIEW } from './preview-frame.tsx';

export function MarkdownView({ sections }: { readonly sections: MarkdownSections }): ReactElement {
  return (
    <VirtualList
      id={PREVIEW}
      count={sections.count}
      flexGrow={1}
      paddingX={1}
      userSelect="text"
      aria-role={undefined}
      renderItem={(index) => (
        <Box flexDirection="column" paddingTop={index === 0 ? 0 : 1}>
          <Markdown>{sections.sourceAt(index)}</Markdown>
        </Box>
      )}
    />
  );
}
