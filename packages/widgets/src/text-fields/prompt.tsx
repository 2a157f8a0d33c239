import { forwardRef, useState } from 'react';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import { useFormField } from '../state/use-form-field.ts';
import { type Draft, NO_CHIPS } from './model/chips.ts';
import { replaceAll } from './model/editor.ts';
import type { PromptTrigger } from './model/triggers.ts';
import { useArea } from './use-area.tsx';
import { type FieldProps, useField } from './use-field.ts';
import { type TextFieldHandle, useFieldHandle } from './use-field-handle.ts';
import { useHistory } from './use-history.ts';
import { useSuggestions } from './use-suggestions.ts';

/** The props of `Prompt`. */
export interface PromptProps extends FieldProps, PanelLayoutProps {
  /** Called on Enter with the text, pastes in full, unless it is blank. */
  readonly onSubmit?: (value: string) => void;
  /** The characters that open suggestions. */
  readonly triggers?: readonly PromptTrigger[];
  /** Earlier entries, oldest first. Without it, the prompt remembers what it has submitted. */
  readonly history?: readonly string[];
  /** A paste of more lines, or of more than 100 characters for each, becomes a chip; 10 by default. */
  readonly maxPasteLines?: number;
  /** The rows of text that it shows at least; 1 by default. */
  readonly minRows?: number;
  /** The rows of text that it grows to before it scrolls; 10 by default. */
  readonly maxRows?: number;
}

const MOST_REMEMBERED = 500;

/** The input of a chat: it submits on Enter, suggests as you type, folds long pastes and has a history. */
export const Prompt = /* @__PURE__ */ forwardRef<TextFieldHandle, PromptProps>(function Prompt(given, ref) {
  const props = useFormField(given, '');
  const { onSubmit, triggers = [], maxPasteLines = 10, minRows = 1, maxRows = Math.max(10, minRows) } = props;
  const field = useField(props, 'area', { maxPasteLines, keepsFocus: true });
  useFieldHandle(ref, field);
  const [submitted, setSubmitted] = useState<readonly Draft[]>([]);
  const history = useHistory(props.history ?? submitted, field);
  const suggestions = useSuggestions(triggers, field);

  const submit = (): boolean => {
    // With nobody to tell and nothing to empty, Enter is left to a `Form` around it.
    if (!onSubmit && props.value !== undefined) return false;
    const { editor } = field;
    field.withText((text) => {
      if (text.trim() === '') return;
      history.rewind();
      const entry = { text, chips: text === editor.text ? editor.chips : NO_CHIPS };
      if (!props.history) setSubmitted((earlier) => [...earlier.slice(1 - MOST_REMEMBERED), entry]);
      if (props.value === undefined)
        field.apply((current) => replaceAll(current, { text: '', chips: NO_CHIPS }));
      onSubmit?.(text);
    });
    return editor.text !== '';
  };
  return useArea(props, {
    field,
    history,
    suggestions,
    minRows,
    maxRows,
    submit,
    submitsOnEnter: true,
    sharesKeys: true,
  });
});
