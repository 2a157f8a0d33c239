import {
  Box,
  type DOMElement,
  type KeyboardEvent,
  type MouseEvent,
  Text,
  useFocusManager,
  useMouse,
} from 'inkpaw';
import { type ReactElement, useEffect, useId, useRef, useState } from 'react';
import { TextInput } from '../../text-fields/text-input.tsx';
import { stateLook } from '../../theme/state-look.ts';
import { useTheme } from '../../theme/theme.tsx';

interface FilterChipProps {
  readonly hotkey: string;
  readonly name: string;
  readonly value: string | undefined;
  /** What it reads while it filters nothing. */
  readonly idle: string;
  readonly isFocused: boolean;
  readonly isDisabled: boolean;
  /** A right click steps back. */
  readonly onPress: (step: 1 | -1) => void;
}

/** One part of the filter, after the key that changes it. */
export function FilterChip(props: FilterChipProps): ReactElement {
  const { hotkey, name, value, idle, isFocused, isDisabled, onPress } = props;
  const theme = useTheme();
  const ref = useRef<DOMElement>(null);
  const { isOver, isPressed } = useMouse(ref, { isActive: !isDisabled });
  const look = stateLook({ isHovered: isOver, isPressed: isPressed && isOver, isDisabled }, theme);
  const stepBack = (event: MouseEvent): void => {
    // A `ContextMenu` around the view must not open as well.
    event.preventDefault();
    onPress(-1);
  };
  return (
    <Box
      ref={ref}
      cursor={isDisabled ? 'not-allowed' : 'pointer'}
      aria-role="button"
      aria-label={`${name} (${hotkey}): ${value || idle}`}
      aria-state={{ disabled: isDisabled }}
      onClick={isDisabled ? undefined : () => onPress(1)}
      onContextMenu={isDisabled ? undefined : stepBack}
    >
      <Text wrap="truncate" {...(isDisabled && look)}>
        <Text color={theme.muted} {...(isFocused && stateLook({ isFocused }, theme))}>{`${hotkey} `}</Text>
        <Text {...look} color={value ? theme.accent : look.color} bold={Boolean(value) && !isDisabled}>
          {value || idle}
        </Text>
      </Text>
    </Box>
  );
}

interface FilterFieldProps {
  readonly hotkey: string;
  readonly name: string;
  readonly placeholder: string;
  readonly initial: string;
  readonly onChange: (text: string) => void;
  /** `byKey` is false when the focus has gone elsewhere by itself. */
  readonly onClose: (byKey: boolean) => void;
}

/** A chip while it is being typed in. Enter keeps the text and Escape puts the old one back. */
export function FilterField({
  hotkey,
  name,
  placeholder,
  initial,
  onChange,
  onClose,
}: FilterFieldProps): ReactElement {
  const id = useId();
  const [before] = useState(initial);
  const { focus, activeId } = useFocusManager();
  const hadFocus = useRef(false);
  useEffect(() => {
    if (activeId === id) hadFocus.current = true;
    else if (hadFocus.current) onClose(false);
    else focus(id);
  });
  const handleKey = (event: KeyboardEvent): void => {
    if (!event.matches('enter', 'escape')) return;
    event.preventDefault();
    if (event.key === 'escape') onChange(before);
    onClose(true);
  };
  return (
    <TextInput
      id={id}
      aria-label={name}
      prompt={hotkey}
      placeholder={placeholder}
      defaultValue={before}
      onChange={onChange}
      onKeyDown={handleKey}
      flexGrow={1}
    />
  );
}
