import { Box } from 'inkpaw';
import {
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
} from 'react';
import { SpokenName } from '../controls/spoken-name.tsx';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import { useValue } from '../state/use-value.ts';
import { type FieldEntry, type FormBinding, FormContext, SubmitContext } from './context.ts';
import { GeneralErrors } from './general-errors.tsx';
import { withValueAt } from './paths.ts';
import type { StandardSchema } from './standard-schema.ts';
import { useSubmission } from './use-submission.ts';

/** The props of `Form`. `Values` is what the inputs hold, and `Output` what the schema makes of it. */
export interface FormProps<Values extends object = Record<string, unknown>, Output = Values>
  extends PanelLayoutProps {
  /** Any Standard Schema, such as one of Zod or Valibot. */
  readonly schema?: StandardSchema<unknown, Output>;
  /** The values by field name. Makes the form controlled. */
  readonly value?: Values;
  /** What an uncontrolled form starts with. A field that is left out starts as its input does. */
  readonly defaultValue?: Values;
  /** Called with all the values when the user changes one. */
  readonly onChange?: (values: Values) => void;
  /** Called with valid values. The form is busy until a promise ends, and shows what is thrown. */
  readonly onSubmit?: (values: NoInfer<Output>) => unknown;
  /** Disables every field and submit button. */
  readonly disabled?: boolean;
  /** Blank rows between the children; 1 by default. */
  readonly gap?: number;
  /** A name that tests find it by. */
  readonly testID?: string;
  /** What a screen reader calls it. */
  readonly 'aria-label'?: string;
  /** Fields, buttons and anything else, laid out as a column, or a function that returns them. */
  readonly children?:
    | ReactNode
    | ((state: { readonly values: Values; readonly isSubmitting: boolean }) => ReactNode);
}

/** Holds the values of the `Field`s inside it, checks them, and submits them. */
export function Form<Values extends object = Record<string, unknown>, Output = Values>(
  props: FormProps<Values, Output>,
): ReactElement {
  const {
    schema,
    value,
    defaultValue,
    onChange,
    onSubmit,
    disabled = false,
    gap = 1,
    children,
    'aria-label': name,
    ...box
  } = props;
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
    throw new TypeError(
      "Form's schema must be a Standard Schema, such as one of Zod 3.24 or Valibot 1 and later.",
    );
  }
  const [values, setValues] = useValue({ value, defaultValue, onChange }, {} as Values);
  // Two fields may change before React renders again. The render forgets a change that the parent refused.
  const newest = useRef(values);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => {
    newest.current = values;
  });

  const [registry] = useState(() => {
    const readers = new Set<() => FieldEntry>();
    return {
      fields: () => Array.from(readers, (read) => read()),
      register(read: () => FieldEntry) {
        readers.add(read);
        return () => void readers.delete(read);
      },
    };
  });
  const { errors, isSubmitting, submit } = useSubmission({
    values,
    schema,
    onSubmit,
    fields: registry.fields,
  });
  const submitter = useMemo(
    () => ({ isDisabled: disabled, isSubmitting, submit }),
    [disabled, isSubmitting, submit],
  );
  const binding: FormBinding = {
    values,
    errors,
    register: registry.register,
    setValue(name, next) {
      newest.current = withValueAt(newest.current, name, next);
      setValues(newest.current);
      renderAgain();
    },
  };

  return (
    <Box flexDirection="column" rowGap={gap} aria-role="form" aria-state={{ busy: isSubmitting }} {...box}>
      <SpokenName name={name} />
      <SubmitContext.Provider value={submitter}>
        <FormContext.Provider value={binding}>
          {typeof children === 'function' ? children({ values, isSubmitting }) : children}
          <GeneralErrors />
        </FormContext.Provider>
      </SubmitContext.Provider>
    </Box>
  );
}
