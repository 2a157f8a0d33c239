import { Box, useSelection } from 'inkpaw';
import { mount } from 'inkpaw/testing';
import type { ReactNode } from 'react';

/** Mounts something inside `userSelect="text"`, with a way to read what the mouse has selected. */
export async function mountSelectable(node: ReactNode, options?: Parameters<typeof mount>[1]) {
  let text = '';
  function Selectable() {
    text = useSelection().text;
    return (
      <Box flexDirection="column" userSelect="text">
        {node}
      </Box>
    );
  }
  return { app: await mount(<Selectable />, options), selected: () => text };
}
