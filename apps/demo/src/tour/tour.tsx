import { Box, useApp, useKey, useTitle, useWindowSize } from 'inkpaw';
import { Activity, useState } from 'react';
import { useColors } from './colors.ts';
import { Hints } from './frame/hints.tsx';
import { SayContext, StatusBar } from './frame/status-bar.tsx';
import { TabBar } from './frame/tab-bar.tsx';
import { TABS, type Tab } from './tabs.ts';

const INLINE_ROWS = 24;
const ROWS_FOR_HINTS = 16;

/** Five tabs that show what the mouse can do. */
export function Tour({ inline = false }: { readonly inline?: boolean }) {
  const colors = useColors();
  const { exit } = useApp();
  const { rows } = useWindowSize();
  const [current, setCurrent] = useState<Tab>(TABS[0]);
  const [message, say] = useState(current.welcome);
  const height = inline ? Math.min(INLINE_ROWS, rows - 1) : rows;

  function open(tab: Tab) {
    setCurrent(tab);
    say(tab.welcome);
  }

  useTitle(`inkpaw: ${current.name}`);
  useKey('q', () => exit());

  return (
    <Box flexDirection="column" height={height}>
      <TabBar current={current} onOpen={open} onQuit={() => exit()} />
      <SayContext.Provider value={say}>
        <Box flexGrow={1} flexBasis={0} paddingX={1} overflow="hidden">
          {/* A hidden tab keeps its state, but its keys, mouse hooks and animations stop. */}
          {TABS.map((tab) => (
            <Activity key={tab.name} mode={tab === current ? 'visible' : 'hidden'}>
              <tab.Content />
            </Activity>
          ))}
        </Box>
      </SayContext.Provider>
      {height >= ROWS_FOR_HINTS && <Hints hints={{ ...current.hints, tab: 'next tab' }} />}
      <StatusBar color={colors[current.hue]} message={message} />
    </Box>
  );
}
