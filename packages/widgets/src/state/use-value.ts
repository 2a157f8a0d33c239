import { useState } from 'react';

/** React's habit for a widget's value: the parent holds `value`, or else the widget starts from a default. */
export interface ValueProps<Value> {
  /** Makes the widget controlled. */
  readonly value?: Value;
  /** The first value of an uncontrolled widget. */
  readonly defaultValue?: Value;
  /** Called with the next value when the user changes it. */
  readonly onChange?: (value: Value) => void;
}

/** The current value, and a setter that tells `onChange` of real changes. */
export function useValue<Value>(props: ValueProps<Value>, fallback: Value): [Value, (next: Value) => void] {
  const [own, setOwn] = useState(() => (props.defaultValue === undefined ? fallback : props.defaultValue));
  const value = props.value === undefined ? own : props.value;
  const set = (next: Value): void => {
    if (Object.is(next, value)) return;
    if (props.value === undefined) setOwn(() => next);
    props.onChange?.(next);
  };
  return [value, set];
}
