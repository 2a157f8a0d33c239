import { Box, type DOMElement, Text } from 'inkpaw';
import { type ReactElement, useMemo, useRef } from 'react';
import { Mark } from '../controls/mark.tsx';
import { Pressable } from '../controls/pressable.tsx';
import type { LayoutProps } from '../state/layout-props.ts';
import { seek } from '../state/navigation.ts';
import { type Option, type OptionValue, readOptions } from '../state/options.ts';
import { type ChoiceProps, useChoice } from '../state/use-choice.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useFormField } from '../state/use-form-field.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { Dropdown } from './dropdown.tsx';
import { widest } from './menu-items.ts';
import { usePopup } from './use-popup.ts';

/** The props of `Select`. */
export interface SelectProps<Value extends OptionValue = string>
  extends ControlProps,
    LayoutProps,
    ChoiceProps<Value> {
  readonly options: readonly Option<Value>[];
  /** Shown before the field. */
  readonly label?: string;
  /** Shown while nothing is chosen; `Select…` by default. */
  readonly placeholder?: string;
  /** The most options that the list shows at once; 10 by default. */
  readonly maxRows?: number;
}

/** One choice from a list that opens on demand. */
export function Select<Value extends OptionValue = string>(given: SelectProps<Value>): ReactElement {
  const props = useFormField(given, null);
  const {
    options,
    label,
    placeholder = 'Select…',
    maxRows = 10,
    value,
    defaultValue,
    onChange,
    ...rest
  } = props;
  const theme = useTheme();
  const control = useControl(rest);
  const field = useRef<DOMElement>(null);
  const choices = useMemo(() => readOptions(options, "Select's options"), [options]);
  const labelWidth = useMemo(() => widest(choices, (choice) => choice.label), [choices]);
  const [chosen, choose] = useChoice(props, choices);
  const popup = usePopup<true>(rest.disabled);
  const isOpen = popup.opening !== undefined;

  const text = choices[chosen]?.label ?? placeholder;
  const look = stateLook({ ...control, isFocused: control.isFocused || isOpen }, theme);
  const quiet = { ...look, color: look.color ?? theme.muted, inverse: false };
  return (
    <>
      <Pressable
        {...rest}
        control={control}
        aria-role="combobox"
        aria-state={{ expanded: isOpen }}
        aria-label={[rest['aria-label'] ?? label, text].filter(Boolean).join(' ')}
        keys={['enter', 'space', 'down', 'up', 'alt+down']}
        onPress={() => popup.open(true)}
      >
        {label ? <Mark {...(rest.disabled && look)}>{`${label} `}</Mark> : null}
        <Box ref={field} flexGrow={1}>
          <Mark {...quiet}>{'[ '}</Mark>
          <Box flexGrow={1} width={Math.max(labelWidth, widest([placeholder], String))}>
            <Text {...look} color={chosen < 0 ? quiet.color : look.color} wrap="truncate">
              {text}
            </Text>
          </Box>
          <Mark {...quiet}>{isOpen ? ' ▴ ]' : ' ▾ ]'}</Mark>
        </Box>
      </Pressable>
      {isOpen ? (
        <Dropdown
          role="listbox"
          anchor={field}
          rows={choices.map((choice, index) => ({
            ...choice,
            checked: index === chosen,
            run: () => choose(index),
          }))}
          start={seek(choices, Math.max(0, chosen), 1)}
          maxRows={maxRows}
          onClose={popup.close}
        />
      ) : null}
    </>
  );
}
