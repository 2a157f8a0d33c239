import { Box, type DOMElement, type KeyboardEvent, Text, useFocusManager, useFocusWithin } from 'inkpaw';
import { type ReactElement, type ReactNode, useCallback, useContext, useLayoutEffect, useRef } from 'react';
import type { LayoutProps } from '../state/layout-props.ts';
import { type FieldBinding, FieldContext, type InputState, useFormField } from '../state/use-form-field.ts';
import { useLatest } from '../state/use-latest.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { FormContext, SubmitContext } from './context.ts';
import { ErrorMessage } from './error-message.tsx';
import { dotted, valueAt } from './paths.ts';
import type { Verdict } from './validation.ts';

/** What a `Field` hands to an input of your own. */
interface CustomInputProps<Value> {
  /** Undefined until the form has one. */
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
  /** Give it to `useFocus`, so that the form can focus the input. */
  readonly id: string;
  readonly disabled: boolean;
  readonly 'aria-label': string | undefined;
}

/** The props of `Field`. `Value` is what its input holds. */
export interface FieldProps<Value = string> extends LayoutProps {
  /** Its key in the form's values, or a path such as `address.city`. */
  readonly name: string;
  /** Shown above the input, which it also names for a screen reader. */
  readonly label?: string;
  /** A hint under the input. */
  readonly description?: string;
  /** Marks the label, and refuses a value that is blank, unchecked or not chosen. */
  readonly required?: boolean;
  /** Returns a message if the value is wrong. */
  readonly validate?: (value: Value, values: Record<string, unknown>) => Verdict | Promise<Verdict>;
  /** Disables the input. Its value is still submitted. */
  readonly disabled?: boolean;
  /** A name that tests find it by. */
  readonly testID?: string;
  /** One input widget, at any depth, or a function that draws an input of your own. */
  readonly children?: ReactNode | ((input: CustomInputProps<Value>) => ReactNode);
}

/** Ties an input to a value of the `Form` around it, with a label above and any error below. */
export function Field<Value = string>(props: FieldProps<Value>): ReactElement {
  const { name: path, label, description, required, validate, disabled, children, ...box } = props;
  const form = useContext(FormContext);
  const submitter = useContext(SubmitContext);
  if (!form || !submitter) throw new Error(`The Field "${path}" needs a <Form> around it.`);
  if (typeof path !== 'string' || path === '')
    throw new TypeError('A Field needs a name: its key in the values.');
  const name = dotted(path);
  const theme = useTheme();
  const { focus } = useFocusManager();
  const ref = useRef<DOMElement>(null);
  const isFocused = useFocusWithin(ref);
  const isDisabled = Boolean(disabled || submitter.isDisabled);

  const input = useRef<InputState | undefined>(undefined);
  const report = useCallback(
    (state: InputState) => {
      if (input.current)
        throw new Error(`The Field "${name}" holds two inputs. Give each a Field, or put one outside it.`);
      input.current = state;
      return () => {
        input.current = undefined;
      };
    },
    [name],
  );
  const rules = useLatest({ name, required, validate });
  const { register } = form;
  useLayoutEffect(
    () => register(() => ({ ...rules.current, element: ref.current, input: input.current })),
    [register, rules],
  );

  const error = form.errors.byField.get(name);
  const isWrongHere = isFocused && error !== undefined;
  // The focus reveals only the input, and the message may lie below the edge.
  useLayoutEffect(() => {
    if (isWrongHere) ref.current?.scrollIntoView();
  }, [isWrongHere]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || !event.matches('enter')) return;
    event.preventDefault();
    submitter.submit();
  };
  const binding: FieldBinding = {
    value: valueAt(form.values, name),
    label,
    isDisabled,
    setValue: (value) => form.setValue(name, value),
    report,
  };

  return (
    <Box
      ref={ref}
      flexDirection="column"
      flexShrink={0}
      aria-state={{ required, invalid: error !== undefined }}
      onKeyDown={onKeyDown}
      {...box}
    >
      {label ? (
        // The input speaks the label.
        <Box alignSelf="flex-start" aria-hidden onClick={() => input.current && focus(input.current.focusId)}>
          <Text {...stateLook({ isFocused, isDisabled }, theme)} wrap="prose">
            {label}
            {required ? ' *' : ''}
          </Text>
        </Box>
      ) : null}
      <FieldContext.Provider value={binding}>
        {typeof children === 'function' ? <CustomInput draw={children} /> : children}
      </FieldContext.Provider>
      {error === undefined ? null : <ErrorMessage>{error}</ErrorMessage>}
      {description ? (
        <Text color={theme.muted} wrap="prose">
          {description}
        </Text>
      ) : null}
    </Box>
  );
}

function CustomInput<Value>({
  draw,
}: {
  readonly draw: (input: CustomInputProps<Value>) => ReactNode;
}): ReactNode {
  const input = useFormField({} as CustomInputProps<Value>, undefined);
  // Widgets in it get their props from `draw`, and must not bind a second time.
  return <FieldContext.Provider value={undefined}>{draw(input)}</FieldContext.Provider>;
}
