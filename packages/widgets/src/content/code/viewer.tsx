import {
  Box,
  type BoxProps,
  type DOMElement,
  type KeyboardEvent,
  type MouseEvent,
  ScrollView,
  useBoxWidth,
  useFocus,
  useFocusWithin,
} from 'inkpaw';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import { useBounds } from '../../collections/frame.ts';
import type { PanelLayoutProps } from '../../state/layout-props.ts';
import type { ControlProps } from '../../state/use-control.ts';
import { pickLayout } from '../../text-fields/view/pick-layout.ts';
import { useTheme } from '../../theme/theme.tsx';
import { SidewaysContext } from './code-text.tsx';
import type { Highlight } from './span.ts';

/** What `Code` and `Diff` both take. */
export interface SourceProps
  extends PanelLayoutProps,
    Omit<ControlProps, 'disabled'>,
    Pick<BoxProps, 'userSelect'> {
  /** A language's name, an extension or a file's path. Code in one that is not known is plain. */
  readonly language?: string;
  /** Returns the code with colour escapes, in place of the built-in highlighter. If it throws, the code is plain. */
  readonly highlight?: Highlight;
  /** The cells between tab stops; 4 by default. */
  readonly tabWidth?: number;
  /** Long lines wrap by default. With `false` they scroll sideways. */
  readonly wrap?: boolean;
}

interface ViewerProps {
  readonly props: SourceProps;
  /** The width that shows every line whole, where lines do not wrap. */
  readonly fullWidth: number | undefined;
  /** How many columns of text stand side by side, and share the distance scrolled. */
  readonly panes?: number;
  /** Makes it a Tab stop even with nothing to scroll. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  readonly children: (isFocused: boolean) => ReactNode;
}

const SIDEWAYS_STEP = 4;

/**
 * The frame of `Code` and `Diff`. It scrolls down if it is given a height. Sideways only the text moves, past
 * gutters that stay, so the bar under it belongs to an empty view whose position the lines follow.
 */
export function Viewer({ props, fullWidth, panes = 1, onKeyDown, children }: ViewerProps): ReactElement {
  const { id, autoFocus = false, testID, userSelect, 'aria-label': label } = props;
  const layout = pickLayout(props);
  const scrolls = (layout.height ?? layout.maxHeight ?? layout.flexGrow) !== undefined;
  const bounds = useBounds(layout, scrolls);
  const view = useRef<DOMElement>(null);
  const content = useRef<DOMElement>(null);
  const bar = useRef<DOMElement>(null);
  const width = useBoxWidth(content, { isActive: fullWidth !== undefined }) ?? Infinity;
  const [scrollLeft, setScrollLeft] = useState(0);
  const overflow = Math.max(0, (fullWidth ?? 0) - width);
  const hasKeys = overflow > 0 || onKeyDown !== undefined;
  // Otherwise the scroll view is the Tab stop, and only while there is something to scroll.
  useFocus({ ref: view, id, autoFocus, isActive: hasKeys || autoFocus || id !== undefined });
  const isFocused = useFocusWithin(view);
  const theme = useTheme();
  const scrollbarColor = isFocused ? theme.accent : theme.muted;

  const scrollSideways = (steps: number, event: KeyboardEvent | MouseEvent): void => {
    if (steps === 0 || !bar.current) return;
    bar.current.scrollBy(steps * SIDEWAYS_STEP * panes, 0);
    event.preventDefault();
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.matches('left', 'right')) scrollSideways(event.key === 'left' ? -1 : 1, event);
    else onKeyDown?.(event);
  };
  const handleWheel = (event: MouseEvent): void =>
    scrollSideways(event.deltaX || (event.shift ? event.deltaY : 0), event);

  const offset = fullWidth === undefined ? undefined : Math.ceil(Math.min(scrollLeft, overflow) / panes);
  const rows = (
    <Box ref={content} flexDirection="column" flexShrink={0}>
      {label !== undefined && <Box aria-label={label} />}
      <SidewaysContext.Provider value={offset}>{children(isFocused)}</SidewaysContext.Provider>
    </Box>
  );
  return (
    <Box
      flexDirection="column"
      {...layout}
      {...bounds}
      testID={testID}
      selectionColor={theme.selection}
      onKeyDown={hasKeys ? handleKey : undefined}
      onWheel={overflow > 0 ? handleWheel : undefined}
    >
      {scrolls ? (
        <ScrollView ref={view} flexGrow={1} scrollbarColor={scrollbarColor} userSelect={userSelect}>
          {rows}
        </ScrollView>
      ) : (
        <Box ref={view} flexDirection="column" userSelect={userSelect}>
          {rows}
        </Box>
      )}
      {overflow > 0 && (
        <Box height={1} flexShrink={0}>
          <Box position="absolute" width={width}>
            <ScrollView
              ref={bar}
              axis="x"
              width={width}
              height={1}
              focusable={false}
              scrollbarColor={scrollbarColor}
              onScroll={(element) => setScrollLeft(element.scrollLeft)}
            >
              <Box flexShrink={0} width={fullWidth} />
            </ScrollView>
          </Box>
        </Box>
      )}
    </Box>
  );
}
