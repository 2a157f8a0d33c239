import { Box, Text } from 'inkpaw';
import { useTheme, VirtualList } from 'inkpaw/widgets';
import { type ReactElement, useState } from 'react';
import { printableText } from '../text/printable.ts';
import type { TextFile } from '../text/text-file.ts';
import { PREVIEW } from './preview-frame.tsx';

/** Numbered lines that wrap. The numbers stay out of a selection. */
export function TextView({ file }: { readonly file: TextFile }): ReactElement {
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
