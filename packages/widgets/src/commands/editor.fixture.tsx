import { Box, Text, useCommand } from 'inkpaw';
import { type ReactElement, type ReactNode, useState } from 'react';

/** A small app with a few commands, which says which of them ran last. */
export function Editor({ children }: { readonly children: ReactNode }): ReactElement {
  const [last, setLast] = useState('nothing');
  const command = (id: string, title: string, group: string, keys?: string) => ({
    id,
    title,
    group,
    keys,
    run: () => setLast(id),
  });
  useCommand(command('save', 'Save', 'File', 'ctrl+s'));
  useCommand(command('top', 'Go to top', 'View', 'g g'));
  useCommand(command('open', 'Open recent', 'File', 'ctrl+o'));
  useCommand(command('wrap', 'Toggle line wrapping', 'View'));
  return (
    <Box flexDirection="column">
      <Text>Ran {last}</Text>
      {children}
    </Box>
  );
}
