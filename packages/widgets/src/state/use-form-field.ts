import { createContext, useContext, useId, useLayoutEffect } from 'react';
import type { ControlProps } from './use-control.ts';

/** What an input tells the `Field` around it. */
export interface InputState {
  /** What it shows, which may be its own default. */
  readonly value: unknown;
  readonly focusId: string;
  readonly isDisabled: boolean;
}

/** What a `Field` gives the input inside it. */
export interface FieldBinding {
  /** Undefined until the form has a value for it. */
  readonly value: unknown;
  readonly label: string | undefined;
  readonly isDisabled: boolean;
  setValue(value: unknown): void;
  /** Returns a function that takes the report back. */
  report(input: InputState): () => void;
}

export const FieldContext = /* @__PURE__ */ createContext<FieldBinding | undefined>(undefined);

interface InputProps extends ControlProps {
  readonly label?: string;
  readonly value?: unknown;
  readonly defaultValue?: unknown;
  readonly onChange?: (value: never, detail: never) => void;
}

/**
 * Binds an input to the `Field` around it, by filling in its props. Outside one, they are returned as given.
 * `empty` is the input's value when nobody has given it one.
 */
export function useFormField<Props extends InputProps>(props: Props, empty: Props['value']): Props {
  const field = useContext(FieldContext);
  const ownId = useId();
  const focusId = props.id ?? ownId;
  const value = props.value === undefined ? (field?.value ?? props.defaultValue ?? empty) : props.value;
  const isDisabled = Boolean(props.disabled || field?.isDisabled);
  const report = field?.report;
  useLayoutEffect(() => report?.({ value, focusId, isDisabled }), [report, value, focusId, isDisabled]);
  if (!field) return props;
  return {
    ...props,
    id: focusId,
    // A text field can show a number that the form started with.
    value: typeof empty === 'string' && typeof value === 'number' ? String(value) : value,
    disabled: isDisabled,
    'aria-label': props['aria-label'] ?? ([field.label, props.label].filter(Boolean).join(' ') || undefined),
    onChange(...change: [never, never]) {
      field.setValue(change[0]);
      props.onChange?.(...change);
    },
  };
}
