import { Box, type DOMElement, type KeyboardEvent, Text } from 'inkpaw';
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { rowAtDistance, rowForKey, seek } from '../state/navigation.ts';
import { type Choice, checkList, type Option, type OptionValue, readOptions } from '../state/options.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useFormField } from '../state/use-form-field.ts';
import { useValue } from '../state/use-value.ts';
import { useTheme } from '../theme/theme.tsx';
import { ChoiceBox } from './choice-box.tsx';
import { MarkedLabel } from './marked-label.tsx';
import { useRowWindow, WindowedRows } from './row-window.tsx';
import { SpokenName } from './spoken-name.tsx';

/** The props of `MultiSelect`. */
export interface MultiSelectProps<Value extends OptionValue = string> extends ControlProps, LayoutProps {
  readonly options: readonly Option<Value>[];
  /** The chosen values. Makes the widget controlled. */
  readonly value?: readonly Value[];
  /** What an uncontrolled widget starts with. */
  readonly defaultValue?: readonly Value[];
  /** Called with all the chosen values, in the order of the options. */
  readonly onChange?: (values: Value[]) => void;
  /** Called with the chosen values on Enter. */
  readonly onSubmit?: (values: Value[]) => void;
  /** Shown above the options. */
  readonly label?: string;
  /** The most options on show at once; 10 by default. */
  readonly maxRows?: number;
}

const NONE: readonly never[] = [];
const ARROWS = { previous: ['up'], next: ['down'] };

/** Any number of choices from a list. */
export function MultiSelect<Value extends OptionValue = string>(
  given: MultiSelectProps<Value>,
): ReactElement {
  const props = useFormField(given, NONE);
  const { options, value, defaultValue, onChange, onSubmit, label, maxRows = 10, ...rest } = props;
  const { disabled = false, autoFocus, id, 'aria-label': name = label, ...box } = rest;
  const theme = useTheme();
  const choices = useMemo(() => readOptions(options, "MultiSelect's options"), [options]);
  const [values, setValues] = useValue<readonly Value[]>(
    { value, defaultValue, onChange: (next) => onChange?.([...next]) },
    NONE,
  );
  checkList(values, "MultiSelect's value");
  const chosen = useMemo(() => new Set(values), [values]);

  // Kept by value, so that it stays on its option when others come and go.
  const [pointed, setPointed] = useState<Value>();
  const current = seek(
    choices,
    Math.max(
      0,
      choices.findIndex((choice) => choice.value === pointed),
    ),
    1,
  );
  const control = useControl({ disabled: disabled || current < 0, autoFocus, id });
  const window = useRowWindow(choices.length, current, maxRows);
  const marker = useRef<DOMElement>(null);
  useLayoutEffect(() => {
    if (control.isFocused) marker.current?.scrollIntoView();
  }, [current]);

  /** Checks all of `some`, or clears them if they all are. Values that no option has are kept. */
  const toggle = (some: readonly Choice<Value>[]): void => {
    const next = new Set(chosen);
    const isClearing = some.every((choice) => chosen.has(choice.value));
    for (const choice of some) next[isClearing ? 'delete' : 'add'](choice.value);
    const listed = choices.map((choice) => choice.value).filter((option) => next.has(option));
    setValues([...new Set([...listed, ...next])]);
  };

  const rowFor = (event: KeyboardEvent): number | undefined => {
    if (choices.length > window.height && event.matches('pageup', 'pagedown')) {
      return rowAtDistance(choices, current, event.key === 'pageup' ? -window.height : window.height);
    }
    return rowForKey(event, choices, current, ARROWS);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented) return;
    const next = rowFor(event);
    if (next !== undefined && next !== current) setPointed(choices[next]?.value);
    else if (event.matches('space')) toggle(choices.slice(current, current + 1));
    else if (event.matches('ctrl+a')) toggle(choices.filter((choice) => !choice.disabled));
    else if (onSubmit && event.matches('enter')) onSubmit([...values]);
    else return;
    event.preventDefault();
  };

  const row = (index: number): ReactElement | undefined => {
    const choice = choices[index];
    if (!choice) return undefined;
    const isOn = chosen.has(choice.value);
    return (
      <ChoiceBox
        key={choice.value}
        height={1}
        aria-role="option"
        aria-state={{ checked: isOn, selected: control.isFocused && index === current }}
        isDisabled={disabled || choice.disabled}
        isFocused={control.isFocused && index === current}
        onChoose={() => {
          setPointed(choice.value);
          toggle([choice]);
        }}
      >
        {(state) => (
          <MarkedLabel mark={isOn ? '[✓]' : '[ ]'} isOn={isOn} state={state} wrap="truncate">
            {choice.label}
          </MarkedLabel>
        )}
      </ChoiceBox>
    );
  };

  return (
    <Box
      ref={control.ref}
      flexDirection="column"
      aria-role="listbox"
      aria-state={{ multiselectable: true, disabled }}
      onKeyDown={onKeyDown}
      {...box}
    >
      <SpokenName name={name} />
      <Text color={disabled ? undefined : theme.muted} dimColor={disabled} aria-hidden>
        {label}
      </Text>
      <Box flexDirection="column" flexShrink={0}>
        <WindowedRows window={window} empty={<Text color={theme.muted}>Nothing to choose</Text>}>
          {row}
        </WindowedRows>
        {/* Stands where the current row shows, for a scroll view around the widget to reveal. */}
        <Box ref={marker} position="absolute" top={window.currentOffset} height={1} pointerEvents="none" />
      </Box>
    </Box>
  );
}
