import { Box, type DOMElement, type KeyboardEvent, ScrollView, Text, useBoxMetrics } from 'inkpaw';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { useChanges } from '../model/observable.ts';
import { FailureView } from './failure-view.tsx';
import { BORDERS, StoryWindow, type StoryWindowProps } from './story-window.tsx';

/** The arrows resize the window, so these scroll it. */
const PANS: Record<string, { left?: number; top?: number }> = {
  h: { left: -4 },
  j: { top: 2 },
  k: { top: -2 },
  l: { left: 4 },
};

/** The room that the story's window stands in. It scrolls if the window is larger. */
export function Stage(props: StoryWindowProps): ReactElement {
  const { workbench } = props;
  const { entry, session } = workbench;
  useChanges(session);
  const ref = useRef<DOMElement>(null);
  const { width, height } = useBoxMetrics(ref);
  useLayoutEffect(() => {
    if (width > BORDERS && height > BORDERS)
      workbench.setRoom({ columns: width - BORDERS, rows: height - BORDERS });
  }, [workbench, width, height]);
  const view = useRef<DOMElement>(null);
  useLayoutEffect(() => view.current?.scrollTo(0, 0), [entry?.key]);
  const pan = ({ key, text, defaultPrevented }: KeyboardEvent): void => {
    if (text && !defaultPrevented) view.current?.scrollBy(PANS[key] ?? {});
  };
  const failure = entry?.file.failure ?? session?.failure;
  return (
    <Box ref={ref} flexGrow={1} flexBasis={0} onKeyDown={pan}>
      <ScrollView
        ref={view}
        axis="both"
        width={width}
        height={height}
        position="absolute"
        alignItems="flex-start"
      >
        {!entry && <Text>No stories are left. Add a story file, and it shows here.</Text>}
        {failure && <FailureView failure={failure} width={Math.max(0, width - 1)} />}
        {/* It stays mounted, to keep its place in the Tab order. */}
        <Box display={failure || !entry ? 'none' : 'flex'}>
          <StoryWindow {...props} />
        </Box>
      </ScrollView>
    </Box>
  );
}
