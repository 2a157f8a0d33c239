import { forwardRef } from 'react';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import { useFormField } from '../state/use-form-field.ts';
import { useArea } from './use-area.tsx';
import { type FieldProps, useField } from './use-field.ts';
import { type TextFieldHandle, useFieldHandle } from './use-field-handle.ts';
import { useHistory } from './use-history.ts';

/** The props of `TextArea`. */
export interface TextAreaProps extends FieldProps, PanelLayoutProps {
  /** Called with the text on Alt+Enter or Ctrl+Enter. */
  readonly onSubmit?: (value: string) => void;
  /** Enter submits, as in a chat, and Alt+Enter, Shift+Enter or Ctrl+J breaks the line. */
  readonly submitOnEnter?: boolean;
  /** The rows of text that it shows at least; 3 by default. */
  readonly minRows?: number;
  /** The rows of text that it grows to before it scrolls; 10 by default. */
  readonly maxRows?: number;
}

/** A field for many lines of text, which wraps and scrolls. */
export const TextArea = /* @__PURE__ */ forwardRef<TextFieldHandle, TextAreaProps>(
  function TextArea(given, ref) {
    const props = useFormField(given, '');
    const { onSubmit, submitOnEnter = false, minRows = 3, maxRows = Math.max(10, minRows) } = props;
    const field = useField(props, 'area');
    useFieldHandle(ref, field);
    const history = useHistory(props.history, field);
    const submit = (): boolean => {
      history.rewind();
      if (onSubmit) field.withText(onSubmit);
      return onSubmit !== undefined;
    };
    return useArea(props, { field, history, minRows, maxRows, submitsOnEnter: submitOnEnter, submit });
  },
);
