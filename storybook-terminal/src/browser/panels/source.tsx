import { Box, type DOMElement, ScrollView, Text } from 'inkpaw';
import { Code, useTheme } from 'inkpaw/widgets';
import { type ReactElement, useEffect, useRef } from 'react';
import { shownPath } from '../../load/paths.ts';
import { lineOfExport } from '../../load/story-file.ts';
import type { Entry } from '../model/entries.ts';

/** The story's file, opened at the story. */
export function Source({ entry: { file, story } }: { readonly entry: Entry }): ReactElement {
  const theme = useTheme();
  const view = useRef<DOMElement>(null);
  const start = story ? lineOfExport(file.source, story.exportName) : 0;
  useEffect(() => view.current?.scrollTo(0, start), [start]);
  return (
    <>
      <Box flexShrink={0}>
        <Text color={theme.muted} wrap="truncate-start">
          {shownPath(file.path)}:{start + 1}
        </Text>
      </Box>
      <ScrollView ref={view} flexGrow={1} flexBasis={0} userSelect="text">
        <Code language={file.path} lineNumbers markedLines={[start + 1]} tabWidth={2} wrap={false}>
          {file.source}
        </Code>
      </ScrollView>
    </>
  );
}
