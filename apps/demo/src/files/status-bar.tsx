import { useApp, useClipboard, useCommand, useFocusManager, useSelection } from 'inkpaw';
import { CommandPalette, KeyHints, useToast } from 'inkpaw/widgets';
import type { ReactElement } from 'react';
import { FILTER } from './sidebar.tsx';

const HINTS = ['quit', 'back', 'filter', 'copy', 'source', 'ignored', 'reload', 'palette.open'];
/** In the filter, letters are text. */
const FILTER_HINTS = ['first-match', 'back'];

/** The keys that work now, and the commands that belong to no pane. `path` is copied while no text is selected. */
export function StatusBar({ path }: { readonly path: string }): ReactElement {
  const { exit } = useApp();
  const { activeId } = useFocusManager();
  const { text } = useSelection();
  const clipboard = useClipboard();
  const toast = useToast();
  useCommand({
    id: 'copy',
    title: text ? 'Copy selection' : 'Copy path',
    keys: 'c',
    run() {
      clipboard.copy(text || path);
      toast.show(text ? 'Copied the selection' : 'Copied the path');
    },
  });
  useCommand({ id: 'quit', title: 'Quit', keys: 'q', run: () => exit() });
  return (
    <>
      <KeyHints marginX={1} flexShrink={0} commands={activeId === FILTER ? FILTER_HINTS : HINTS} />
      <CommandPalette />
    </>
  );
}
