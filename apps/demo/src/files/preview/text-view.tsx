import { Box, Text } from 'inkpaw';
import { Code, useTheme, VirtualList } from 'inkpaw/widgets';
import { type ReactElement, useMemo, useState } from 'react';
import { printableText } from '../text/printable.ts';
import type { TextFile } from '../text/text-file.ts';
import { PREVIEW } from './preview-frame.tsx';

/** `Code` takes its source whole. A file of this size is indexed before its first frame. */
const LARGEST_CODE = 256 * 1024;

/** Numbered lines that wrap. The numbers stay out of a selection. */
export function TextView({ file, name }: { readonly file: TextFile; readonly name: string }): ReactElement {
  const isSmall = file.isComplete && file.position <= LARGEST_CODE;
  const code = useMemo(
    () => (isSmall ? printableText(file.readLines().join('\n')) : undefined),
    [file, isSmall],
  );
  // A log's own colours are better than any guess at its language.
  if (code === undefined || code.includes('\x1b')) return <StreamedText file={file} />;
  return (
    <Code id={PREVIEW} language={name} lineNumbers flexGrow={1} marginLeft={1} userSelect="text">
      {code}
    </Code>
  );
}

/** Reads from the disk only the rows that show. */
function StreamedText({ file }: { readonly file: TextFile }): ReactElement {
  const { muted } = useTheme();
  const digits = Math.max(3, String(file.lineCount).length);
  // End, pressed while the file is still being indexed, means the real end.
  const [wantsEnd, setWantsEnd] = useState(false);
  return (
    <VirtualList
      id={PREVIEW}
      count={file.rowCount}
      flexGrow={1}
      paddingX={1}
      userSelect="text"
      cursor="text"
      stickToBottom={wantsEnd}
      onKeyDown={(event) => setWantsEnd(event.matches('end'))}
      renderItem={(index) => {
        const { text, lineNumber } = file.rowAt(index);
        return (
          <Box>
            <Box width={digits + 2} flexShrink={0} userSelect="none">
              <Text color={muted}>{String(lineNumber ?? '').padStart(digits)}</Text>
            </Box>
            <Text>{printableText(text)}</Text>
          </Box>
        );
      }}
    />
  );
}
