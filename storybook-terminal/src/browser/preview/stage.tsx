import { Box, type DOMElement, ScrollView, Text, useBoxMetrics, useFocusManager } from 'inkpaw';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import { FailureView } from '../../inspect/failure-view.tsx';
import { useChanges } from '../../observable.ts';
import { Commands, FOCUS, group } from '../commands.ts';
import { BORDERS, StoryWindow, type StoryWindowProps } from './story-window.tsx';

/** The arrows resize the window, so these scroll it. */
const PANS = [
  ['h', 'left', { left: -4 }],
  ['j', 'down', { top: 2 }],
  ['k', 'up', { top: -2 }],
  ['l', 'right', { left: 4 }],
] as const;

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
  const command = group('Window', useFocusManager().activeId === FOCUS.preview);
  const pans = PANS.map(([key, way, by]) => command(key, `scroll ${way}`, () => view.current?.scrollBy(by)));
  const failure = entry?.file.failure ?? session?.failure;
  return (
    <Box ref={ref} flexGrow={1} flexBasis={0}>
      <Commands list={pans} />
      <ScrollView
        ref={view}
        axis="both"
        width={width}
        height={height}
        position="absolute"
        alignItems="flex-start"
      >
        {!entry && <Text>No stories are left. Add a story file, and it shows here.</Text>}
        {failure && (
          <FailureView
            failure={failure}
            width={Math.max(0, width - 1)}
            advice="Save a fix, and the story reloads."
          />
        )}
        {/* It stays mounted, to keep its place in the Tab order. */}
        <Box display={failure || !entry ? 'none' : 'flex'}>
          <StoryWindow {...props} />
        </Box>
      </ScrollView>
    </Box>
  );
}
