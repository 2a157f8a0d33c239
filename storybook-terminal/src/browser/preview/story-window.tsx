import {
  Box,
  type Cursor,
  type DOMElement,
  type KeyboardEvent,
  type MouseEvent,
  Text,
  useCaret,
  useClipboard,
  useCommand,
  useDrag,
  useFocus,
  usePaste,
} from 'inkpaw';
import { useTheme } from 'inkpaw/widgets';
import { type ReactElement, useEffect, useRef } from 'react';
import { ARROWS, AT_ORIGIN, type Inspection, LARGE_STEP, pressedAt, toParent } from '../../inspect/probe.ts';
import { useChanges } from '../../observable.ts';
import { BROWSER_KEYS, FOCUS, group } from '../commands.ts';
import type { Size } from '../model/session.tsx';
import type { Workbench } from '../model/workbench.ts';
import { repeatKey, useForwardedMouse } from './forward-input.ts';
import { Highlight } from './highlight.tsx';

export interface StoryWindowProps {
  readonly workbench: Workbench;
  /** The story has the keyboard. */
  readonly isCaptured: boolean;
  /** Given while the inspector is open, which then takes the mouse and the arrows. */
  readonly inspection: Inspection | undefined;
  onEnter(): void;
}

/** The cells that the frame adds in each direction. */
export const BORDERS = 2;

/** The colours that `inkpaw/testing` gives each scheme, which stand in for the real terminal's. */
const SCHEMES = {
  dark: { color: '#d9dee8', backgroundColor: '#171a21' },
  light: { color: '#272c36', backgroundColor: '#fcfcfa' },
};

/** The window's size and the corner that drags it. */
function Grip({ size, onResize }: { readonly size: Size; onResize(size: Size): void }): ReactElement {
  const theme = useTheme();
  const ref = useRef<DOMElement>(null);
  const start = useRef(size);
  const { isDragging } = useDrag(ref, {
    onStart: () => {
      start.current = size;
    },
    onMove: ({ dx, dy }) => onResize({ columns: start.current.columns + dx, rows: start.current.rows + dy }),
    onEnd: ({ cancelled }) => cancelled && onResize(start.current),
  });
  const label = ` ${size.columns}×${size.rows} `;
  return (
    <Box ref={ref} position="absolute" right={0} bottom={0} cursor="nwse-resize" aria-label="Resize">
      <Text color={isDragging ? theme.accent : theme.muted}>{label.length < size.columns ? label : ''}◢</Text>
    </Box>
  );
}

/** The story's screen in a frame, and the way by which input reaches it. */
export function StoryWindow({ workbench, isCaptured, inspection, onEnter }: StoryWindowProps): ReactElement {
  const { session } = workbench;
  useChanges(session);
  const app = session?.app;
  const { columns, rows } = app ?? workbench.size;
  const theme = useTheme();
  const screen = useRef<DOMElement>(null);
  const { isFocused } = useFocus({ id: FOCUS.preview, ref: screen });
  useForwardedMouse(screen, inspection ? undefined : session);
  useCaret(screen, isCaptured ? app?.cursor : isFocused ? inspection?.probe : undefined);
  usePaste((text) => session?.act((story) => story.paste(text)), { isActive: isCaptured });
  const { copy } = useClipboard();
  const copied = app?.clipboard;
  useEffect(() => {
    if (copied !== undefined) copy(copied);
  }, [copied, copy]);

  const point = (x: number, y: number): void => {
    const within = (value: number, side: number): number => Math.max(0, Math.min(side - 1, value));
    inspection?.onProbe({ ...AT_ORIGIN, x: within(x, columns), y: within(y, rows) });
  };
  useCommand(
    group('View', inspection !== undefined)('u', 'parent', () =>
      inspection?.onProbe(toParent(app, inspection.probe)),
    ),
  );
  const handleKey = (event: KeyboardEvent): void => {
    const [dx = 0, dy = 0] = ARROWS[event.key]?.map((step) => step * (event.shift ? LARGE_STEP : 1)) ?? [];
    if (event.matches(...BROWSER_KEYS)) return;
    if (isCaptured) session?.act((story) => repeatKey(story, event));
    else if (inspection && (dx || dy)) point(inspection.probe.x + dx, inspection.probe.y + dy);
    else return;
    event.preventDefault();
  };
  const handlePress = ({ localX, localY }: MouseEvent): void => {
    inspection?.onProbe(pressedAt(inspection.probe, localX, localY));
    onEnter();
  };
  const scheme = workbench.setting?.options.colorScheme;
  const colors = scheme && SCHEMES[scheme];

  return (
    <Box flexShrink={0}>
      <Box borderStyle={isCaptured ? 'bold' : 'round'} borderColor={isFocused ? theme.accent : theme.border}>
        <Box
          ref={screen}
          testID="preview"
          width={columns}
          height={rows}
          flexDirection="column"
          backgroundColor={colors?.backgroundColor}
          overflow="hidden"
          userSelect="none"
          cursor={inspection ? 'crosshair' : (app?.pointerShape as Cursor | undefined)}
          onKeyDown={handleKey}
          onMouseDown={handlePress}
          onMouseMove={({ localX, localY }) => inspection?.probe.isPinned || point(localX, localY)}
        >
          {app
            ?.ansi()
            .split('\n')
            .map((line, row) => (
              <Box key={row} height={1} flexShrink={0}>
                <Text wrap="truncate" color={colors?.color}>
                  {line}
                </Text>
              </Box>
            ))}
          {app && inspection && <Highlight app={app} probe={inspection.probe} />}
        </Box>
      </Box>
      <Grip size={{ columns, rows }} onResize={(size) => workbench.resize(size)} />
    </Box>
  );
}
