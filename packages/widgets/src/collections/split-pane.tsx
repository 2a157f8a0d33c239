import { Box, type DOMElement, type KeyboardEvent, Text, useBoxMetrics } from 'inkpaw';
import { type ReactElement, type ReactNode, useRef } from 'react';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useValue } from '../state/use-value.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import type { FrameProps } from './frame.ts';
import { clamp } from './list-measurement.ts';
import { useResizeDrag } from './use-resize-drag.ts';

/** Cells, or a share of the room that the two panes have. */
type PaneSize = number | `${number}%`;

/** The props of `SplitPane`. */
export interface SplitPaneProps extends ControlProps, FrameProps {
  /** The two panes. While one is `null` or `false`, the other has all the room. */
  readonly children: readonly [ReactNode, ReactNode];
  /** `row`, the default, puts them side by side, and `column` one above the other. */
  readonly direction?: 'row' | 'column';
  /** The size of the first pane. Makes the widget controlled. */
  readonly value?: PaneSize;
  /** The size at first, and after a double click or Enter; `50%` by default. */
  readonly defaultValue?: PaneSize;
  /** Called with the first pane's next size, in cells. */
  readonly onChange?: (value: number) => void;
  /** The least size of the first pane; 1 by default. */
  readonly min?: PaneSize;
  /** The greatest size of the first pane. */
  readonly max?: PaneSize;
  /** The least size of the second pane; 1 by default. */
  readonly minSecond?: PaneSize;
}

const LARGE_STEP = 5;

const AXES = {
  row: { axis: 'x', size: 'width', less: 'left', more: 'right', thin: '│', thick: '┃', cursor: 'col-resize' },
  column: {
    axis: 'y',
    size: 'height',
    less: 'up',
    more: 'down',
    thin: '─',
    thick: '━',
    cursor: 'row-resize',
  },
} as const;

function toCells(size: PaneSize, room: number): number {
  const isShare = typeof size === 'string' && size.endsWith('%');
  const cells = isShare ? (Number(size.slice(0, -1)) * room) / 100 : size;
  if (typeof cells === 'number' && !Number.isNaN(cells)) return Math.round(cells);
  throw new TypeError(`A SplitPane size is a number of cells or a share such as "30%", but one is ${size}.`);
}

interface SashProps extends Omit<ControlProps, 'testID'> {
  readonly direction: 'row' | 'column';
  readonly size: number;
  readonly onResize: (size: number) => void;
  readonly onReset: () => void;
}

/** The rule between the panes. As a component of its own it comes between them in the Tab order too. */
function Sash({ direction, size, onResize, onReset, ...control }: SashProps): ReactElement {
  const { axis, size: dimension, less, more, thin, thick, cursor } = AXES[direction];
  const theme = useTheme();
  const { ref, isFocused, isHovered, isPressed, isDisabled } = useControl(control);
  const { width, height } = useBoxMetrics(ref);
  const isDragging = useResizeDrag(ref, { axis, size, onResize, isActive: !isDisabled });

  const handleKey = (event: KeyboardEvent): void => {
    const step = event.shift ? LARGE_STEP : 1;
    if (event.matches(less, `shift+${less}`)) onResize(size - step);
    else if (event.matches(more, `shift+${more}`)) onResize(size + step);
    else if (event.matches('home')) onResize(0);
    else if (event.matches('end')) onResize(Infinity);
    else if (event.matches('enter')) onReset();
    else return;
    event.preventDefault();
  };

  const isHeld = isPressed || isDragging;
  const {
    color = theme.border,
    bold,
    dimColor,
  } = stateLook({ isFocused, isHovered, isPressed: isHeld, isDisabled }, theme);
  // A rule cannot be underlined or inverted and stay a rule, so its weight shows the state.
  const double = direction === 'row' ? '║' : '═';
  const glyph = isHeld ? double : isHovered || isFocused ? thick : thin;
  return (
    <Box
      ref={ref}
      {...{ [dimension]: 1 }}
      flexShrink={0}
      cursor={isDisabled ? undefined : cursor}
      userSelect="none"
      onKeyDown={handleKey}
      onDoubleClick={isDisabled ? undefined : onReset}
      onMouseDown={(event) => event.preventDefault()}
      aria-role="separator"
      aria-state={{ disabled: isDisabled }}
      aria-label={`${control['aria-label'] ?? 'Resize'}, ${size}`}
    >
      <Box position="absolute">
        <Text {...{ color, bold, dimColor }}>
          {Array.from({ length: height }, () => glyph.repeat(width)).join('\n')}
        </Text>
      </Box>
    </Box>
  );
}

const isPresent = (pane: ReactNode): boolean => pane !== null && pane !== undefined && pane !== false;

/** Two panes with a rule between them, which the mouse drags and the arrow keys move. */
export function SplitPane(props: SplitPaneProps): ReactElement {
  const { children, direction = 'row', value, defaultValue = '50%', onChange, ...rest } = props;
  const {
    min = 1,
    max = '100%',
    minSecond = 1,
    disabled,
    autoFocus,
    id,
    'aria-label': label,
    ...frame
  } = rest;
  if (!Array.isArray(children) || children.length !== 2) {
    throw new TypeError('A SplitPane takes exactly two children, one for each pane.');
  }
  const [first, second] = children;
  const dimension = AXES[direction].size;
  const inner = useRef<DOMElement>(null);
  const room = Math.max(0, useBoxMetrics(inner)[dimension] - 1);
  const [wanted, setWanted] = useValue<PaneSize>({ value }, defaultValue);

  const most = Math.min(toCells(max, room), room - toCells(minSecond, room));
  const limit = (cells: number): number => clamp(clamp(cells, toCells(min, room), most), 0, room);
  const size = limit(toCells(wanted, room));
  const resize = (next: PaneSize): void => {
    const cells = limit(toCells(next, room));
    if (cells === size) return;
    setWanted(typeof next === 'string' ? next : cells);
    onChange?.(cells);
  };

  const isSplit = isPresent(first) && isPresent(second);
  const pane = { flexDirection: 'column', overflow: 'hidden' } as const;
  const filling = { flexGrow: 1, [dimension]: 0 };
  // A pane of size 0 takes no focus, so neither has that size until the room is known.
  const isMeasured = isSplit && room > 0;
  const isSized = frame.height !== undefined || frame.width !== undefined;
  return (
    <Box flexGrow={isSized ? 0 : 1} flexDirection="column" {...frame}>
      <Box ref={inner} flexGrow={1} flexBasis={0} flexDirection={direction}>
        {isPresent(first) && (
          <Box {...pane} {...(isMeasured ? { [dimension]: size } : filling)}>
            {first}
          </Box>
        )}
        {isSplit && (
          <Sash
            {...{ direction, size, disabled, autoFocus, id }}
            aria-label={label}
            onResize={resize}
            onReset={() => resize(defaultValue)}
          />
        )}
        {isPresent(second) && (
          <Box {...pane} {...(isMeasured && size === room ? { [dimension]: 0 } : filling)}>
            {second}
          </Box>
        )}
      </Box>
    </Box>
  );
}
