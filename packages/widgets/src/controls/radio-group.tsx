import { Box, type KeyboardEvent, Text } from 'inkpaw';
import type { ReactElement } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { seek } from '../state/navigation.ts';
import { type Option, type OptionValue, readOptions } from '../state/options.ts';
import { type ChoiceProps, chooseByKey, useChoice } from '../state/use-choice.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { useFormField } from '../state/use-form-field.ts';
import { useTheme } from '../theme/theme.tsx';
import { ChoiceBox } from './choice-box.tsx';
import { MarkedLabel } from './marked-label.tsx';
import { SpokenName } from './spoken-name.tsx';

/** The props of `RadioGroup`. */
export interface RadioGroupProps<Value extends OptionValue = string>
  extends ControlProps,
    LayoutProps,
    ChoiceProps<Value> {
  readonly options: readonly Option<Value>[];
  /** Shown before the options. */
  readonly label?: string;
  /** `vertical` by default. */
  readonly orientation?: 'horizontal' | 'vertical';
}

const ARROWS = { previous: ['up', 'left'], next: ['down', 'right'] };

/** One choice among a few options that are all on show. */
export function RadioGroup<Value extends OptionValue = string>(given: RadioGroupProps<Value>): ReactElement {
  const props = useFormField(given, null);
  const { options, label, orientation, value, defaultValue, onChange, ...rest } = props;
  const { disabled = false, autoFocus, id, 'aria-label': name = label, ...box } = rest;
  const theme = useTheme();
  const choices = readOptions(options, "RadioGroup's options");
  const [chosen, choose] = useChoice(props, choices);
  const current = seek(choices, Math.max(0, chosen), 1);
  const control = useControl({ disabled: disabled || current < 0, autoFocus, id });
  const isRow = orientation === 'horizontal';

  const onKeyDown = (event: KeyboardEvent): void => {
    // Enter is left to a surrounding form once there is a choice to submit.
    if (event.matches('space') || (event.matches('enter') && chosen !== current)) {
      event.preventDefault();
      choose(current);
    } else chooseByKey(event, choices, [current, choose], ARROWS, chosen);
  };

  return (
    <Box
      ref={control.ref}
      flexDirection={isRow ? 'row' : 'column'}
      flexWrap={isRow ? 'wrap' : 'nowrap'}
      alignItems="flex-start"
      columnGap={2}
      aria-role="radiogroup"
      onKeyDown={onKeyDown}
      {...box}
    >
      <SpokenName name={name} />
      <Text color={theme.muted} dimColor={disabled} aria-hidden>
        {label}
      </Text>
      {choices.map((choice, index) => (
        <ChoiceBox
          key={choice.value}
          aria-role="radio"
          aria-state={{ checked: index === chosen }}
          isDisabled={disabled || choice.disabled}
          isFocused={control.isFocused && index === current}
          isRevealed={control.isFocused && index === current && !control.isPressed}
          onChoose={() => choose(index)}
        >
          {(state) => (
            <MarkedLabel mark={index === chosen ? '(•)' : '( )'} isOn={index === chosen} state={state}>
              {choice.label}
            </MarkedLabel>
          )}
        </ChoiceBox>
      ))}
    </Box>
  );
}
