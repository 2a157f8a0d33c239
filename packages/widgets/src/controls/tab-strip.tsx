import { Box, type DOMElement, ScrollView, Text, useBoxMetrics } from 'inkpaw';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { ChoiceBox } from './choice-box.tsx';
import { Rule } from './rule.tsx';

interface TabStripProps {
  /** The index of the child to keep in view. */
  readonly current: number;
  readonly isDisabled: boolean;
  readonly children: ReactNode;
}

/** A row of tabs on a line. When they do not fit it scrolls, with an arrow at each end. */
export function TabStrip({ current, isDisabled, children }: TabStripProps): ReactElement {
  const theme = useTheme();
  const frame = useRef<DOMElement>(null);
  const view = useRef<DOMElement>(null);
  const row = useRef<DOMElement>(null);
  const room = useBoxMetrics(frame).width;
  const needed = useBoxMetrics(row).width;
  const [left, setLeft] = useState(0);
  const overflows = needed > room;
  const shown = room - 2;

  useLayoutEffect(() => {
    const tab = row.current?.childNodes[current];
    if (overflows && tab && tab.nodeName !== '#text') tab.scrollIntoView();
  }, [current, overflows, room, needed]);

  const line = { color: theme.border, isDim: isDisabled };
  const arrow = (glyph: string, direction: 1 | -1, isAtEnd: boolean): ReactElement => (
    <ChoiceBox
      flexDirection="column"
      flexShrink={0}
      aria-hidden
      isDisabled={isDisabled || isAtEnd}
      onChoose={() => view.current?.scrollBy(direction * Math.ceil(shown / 2), 0)}
    >
      {(state) => (
        <>
          <Text {...stateLook(state, theme)}>{glyph}</Text>
          <Rule {...line} />
        </>
      )}
    </ChoiceBox>
  );

  return (
    <Box ref={frame} flexGrow={1} height={2}>
      {overflows ? arrow('‹', -1, left <= 0) : null}
      <ScrollView
        ref={view}
        axis="x"
        scrollbar={false}
        flexGrow={1}
        onScroll={({ scrollLeft }) => setLeft(scrollLeft)}
      >
        <Box ref={row} flexShrink={0}>
          {children}
        </Box>
        <Rule {...line} flexGrow={1} marginTop={1} />
      </ScrollView>
      {overflows ? arrow('›', 1, left + shown >= needed) : null}
    </Box>
  );
}
