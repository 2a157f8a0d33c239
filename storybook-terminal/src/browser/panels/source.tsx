import { Box, type DOMElement, ScrollView, Text } from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import { type ReactElement, useEffect, useRef } from 'react';
import { shownPath } from '../../load/paths.ts';
import { lineOfExport } from '../../load/story-file.ts';
import type { Entry } from '../model/entries.ts';

/** Splitting a line by this puts comments, strings and keywords at the odd positions. */
const TOKEN =
  /((?<!:)\/\/.*|\/\*.*?\*\/|'[^']*'|"[^"]*"|`[^`]*`|\b(?:async|await|const|default|export|from|function|import|let|return|satisfies|type)\b)/;

/** The story's file, opened at the story. */
export function Source({ entry: { file, story } }: { readonly entry: Entry }): ReactElement {
  const theme = useTheme();
  const view = useRef<DOMElement>(null);
  const lines = file.source.trimEnd().replaceAll('\t', '  ').split(/\r?\n/);
  const start = story ? lineOfExport(file.source, story.exportName) : 0;
  useEffect(() => view.current?.scrollTo(0, start), [start]);
  const colorOf = (token: string): string =>
    token.startsWith('/') ? theme.muted : /^\w/.test(token) ? theme.accent : theme.success;
  return (
    <>
      <Box flexShrink={0}>
        <Text color={theme.muted} wrap="truncate-start">
          {shownPath(file.path)}:{start + 1}
        </Text>
      </Box>
      <ScrollView ref={view} axis="both" flexGrow={1} flexBasis={0} flexDirection="row" columnGap={1}>
        <Text color={theme.muted}>
          {lines.map((_, index) => String(index + 1).padStart(String(lines.length).length)).join('\n')}
        </Text>
        <Box flexDirection="column" userSelect="text">
          {lines.map((line, row) => (
            <Text key={row} bold={row === start}>
              {(line || ' ').split(TOKEN).map((part, index) =>
                index % 2 ? (
                  <Text key={index} color={colorOf(part)}>
                    {part}
                  </Text>
                ) : (
                  part
                ),
              )}
            </Text>
          ))}
        </Box>
      </ScrollView>
    </>
  );
}
