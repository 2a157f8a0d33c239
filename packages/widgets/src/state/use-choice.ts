import type { KeyboardEvent } from 'inkpaw';
import { type Arrows, rowForKey } from './navigation.ts';
import type { Choice } from './options.ts';
import { useValue, type ValueProps } from './use-value.ts';

/** `ValueProps` for one of several options, where `null` is none of them. */
export interface ChoiceProps<Value> {
  /** Makes the widget controlled. With `null`, nothing is chosen. */
  readonly value?: Value | null;
  /** The first value of an uncontrolled widget. */
  readonly defaultValue?: Value;
  /** Called with the value that the user chose. */
  readonly onChange?: (value: Value) => void;
}

/** The index of the chosen option, or -1, and a way to choose another by its index. */
export function useChoice<Value>(
  { value, defaultValue, onChange }: ChoiceProps<Value>,
  choices: readonly Choice<Value>[],
): [number, (index: number) => void] {
  const [chosen, setChosen] = useValue({ value, defaultValue, onChange } as ValueProps<Value | null>, null);
  const choose = (index: number): void => {
    const choice = choices[index];
    if (choice && !choice.disabled) setChosen(choice.value);
  };
  return [choices.findIndex((choice) => choice.value === chosen), choose];
}

/** Chooses the option that an arrow, Home or End leads to from `current`, which may not be `chosen` yet. */
export function chooseByKey<Value>(
  event: KeyboardEvent,
  choices: readonly Choice<Value>[],
  [current, choose]: readonly [number, (index: number) => void],
  arrows: Arrows,
  chosen = current,
): void {
  const next = rowForKey(event, choices, current, arrows);
  // With nowhere to go, the key is left to the app.
  if (next === undefined || next < 0 || next === chosen) return;
  event.preventDefault();
  choose(next);
}
