import { Box, Text, useClipboard, useKey, useSelection } from 'inkpaw';
import { useSay } from '../frame/status-bar.tsx';
import { Link } from '../link.tsx';
import { Panel } from '../panel.tsx';

/** Text to select: by a drag, a double click for a word, or a triple click for all of it. */
export function Notes({ notes }: { readonly notes: string }) {
  const say = useSay();
  const selection = useSelection();
  const { copy } = useClipboard();

  function copyNotes() {
    const text = selection.text || notes;
    copy(text);
    say(`Copied “${text}”`);
  }

  useKey('c', copyNotes);

  return (
    <Panel title="Notes" height={4} flexShrink={0}>
      <Box paddingX={1} gap={2}>
        <Box flexGrow={1} flexBasis={0} userSelect="text" cursor="text">
          <Text wrap="prose">{notes}</Text>
        </Box>
        {/* By default a press ends the selection, before the click could copy it. */}
        <Box onMouseDown={(event) => event.preventDefault()}>
          <Link onClick={copyNotes}>Copy</Link>
        </Box>
      </Box>
    </Panel>
  );
}
