import {
  Box,
  type DOMElement,
  type KeyboardEvent,
  type MouseEvent,
  measureText,
  Text,
  useDrag,
} from 'inkpaw';
import { type ReactElement, useRef } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useFormField } from '../state/use-form-field.ts';
import { useValue, type ValueProps } from '../state/use-value.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { checkRange, clamp, precisionOf, type Range, snap, stepFrom } from './range.ts';
import { Track } from './track.tsx';

/** The props of `Slider`. */
export interface SliderProps extends ControlProps, LayoutProps, ValueProps<number> {
  /** Shown before the track. */
  readonly label?: string;
  /** 0 by default. */
  readonly min?: number;
  /** 100 by default. */
  readonly max?: number;
  /** 1 by default. */
  readonly step?: number;
  /** Whether the value shows after the track; true by default. */
  readonly showValue?: boolean;
  /** How the value is written. */
  readonly format?: (value: number) => string;
}

function valueForKey(event: KeyboardEvent, value: number, range: Range): number | undefined {
  const leap = Math.max(1, Math.round((range.max - range.min) / range.step / 10));
  if (event.matches('right', 'up')) return stepFrom(value, 1, range);
  if (event.matches('left', 'down')) return stepFrom(value, -1, range);
  if (event.matches('pageup', 'shift+right', 'shift+up')) return stepFrom(value, leap, range);
  if (event.matches('pagedown', 'shift+left', 'shift+down')) return stepFrom(value, -leap, range);
  if (event.matches('home')) return range.min;
  return event.matches('end') ? range.max : undefined;
}

/** A number in a range, set by clicking, dragging or the arrows. */
export function Slider(given: SliderProps): ReactElement {
  const props = useFormField(given, given.min ?? 0);
  const { min = 0, max = 100, step = 1, label, showValue = true, format, ...others } = props;
  const {
    value: _,
    defaultValue,
    onChange,
    disabled,
    autoFocus,
    id,
    'aria-label': name = label,
    ...box
  } = others;
  const range = { min, max, step };
  checkRange(range);
  const theme = useTheme();
  const control = useControl(props);
  const [held, setValue] = useValue(props, min);
  const value = clamp(held, min, max);
  const track = useRef<DOMElement>(null);
  const thumb = useRef<DOMElement>(null);
  const beforePress = useRef(value);

  const follow = ({ x }: MouseEvent): void => {
    const { left = 0, width = 0 } = track.current?.getBoundingClientRect() ?? {};
    setValue(snap(min + ((x - left) / Math.max(1, width - 1)) * (max - min), range));
  };
  const { isDragging } = useDrag(track, {
    axis: 'x',
    isActive: !disabled,
    onMove: follow,
    onEnd: ({ cancelled }) => cancelled && setValue(beforePress.current),
  });
  const fraction = max > min ? (value - min) / (max - min) : 0;
  const onMouseDown = (event: MouseEvent): void => {
    if (disabled || event.button !== 'left' || !track.current?.contains(event.target)) return;
    beforePress.current = value;
    // One cell stands for many values, so taking hold of the thumb must not change it.
    if (!thumb.current?.contains(event.target)) follow(event);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const next = valueForKey(event, value, range);
    if (next === undefined) return;
    event.preventDefault();
    setValue(next);
  };

  const write = format ?? ((number: number) => number.toFixed(precisionOf(range)));
  const look = stateLook({ ...control, isPressed: control.isPressed || isDragging }, theme);
  const color = disabled ? theme.muted : theme.accent;
  return (
    <Box
      ref={control.ref}
      height={1}
      minHeight={1}
      columnGap={1}
      cursor={disabled ? 'not-allowed' : isDragging ? 'grabbing' : 'pointer'}
      userSelect="none"
      aria-role="slider"
      aria-state={{ disabled }}
      aria-label={name ? `${name} ${write(value)}` : write(value)}
      onMouseDown={onMouseDown}
      onKeyDown={onKeyDown}
      {...box}
    >
      {label ? (
        <Box flexShrink={0}>
          <Text {...look} inverse={false}>
            {label}
          </Text>
        </Box>
      ) : null}
      <Track ref={track} to={fraction} color={color} isDim={disabled}>
        <Box ref={thumb} flexShrink={0}>
          <Text {...look} color={color}>
            {control.isFocused ? '◆' : '●'}
          </Text>
        </Box>
      </Track>
      {showValue ? (
        // Room for the longest value keeps the track still under the pointer.
        <Box
          flexShrink={0}
          justifyContent="flex-end"
          minWidth={Math.max(...[min, max].map((end) => measureText(write(end)).width))}
        >
          <Text {...look} color={look.color ?? theme.muted} underline={false} inverse={false}>
            {write(value)}
          </Text>
        </Box>
      ) : null}
    </Box>
  );
}
