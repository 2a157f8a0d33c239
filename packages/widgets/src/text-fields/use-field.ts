import {
  type BoxProps,
  type KeyboardEvent,
  useClipboard,
  useIsScreenReaderEnabled,
  usePaste,
  useStdin,
} from 'inkpaw';
import { type Control, type ControlProps, useControl } from '../state/use-control.ts';
import type { ValueProps } from '../state/use-value.ts';
import { chipLabel, fold } from './model/chips.ts';
import { cleanPaste } from './model/clean-paste.ts';
import type { Completions } from './model/completion.ts';
import { differs, hasSelection, insert, insertChip, kill, selectionOf } from './model/editor.ts';
import { editFor, type FieldKind } from './model/keymap.ts';
import { type EditorHandle, useEditor } from './use-editor.ts';
import type { Candidates } from './view/candidate-list.tsx';

/** What `TextInput`, `TextArea` and `Prompt` all take. */
export interface FieldProps extends ControlProps, ValueProps<string> {
  /** Names the field, on screen and to a screen reader. */
  readonly label?: string;
  /** A hint that shows while the field is empty. */
  readonly placeholder?: string;
  /** Earlier entries, oldest first, for Up and Down to recall. */
  readonly history?: readonly string[];
  /** What Tab completes from. With nothing to complete, Tab moves the focus. */
  readonly completions?: Completions;
  /** Hears each key first. `preventDefault()` keeps it from the field. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  /** Hears each paste first. If it returns a string, that is pasted instead; `''` pastes nothing. */
  readonly onPaste?: (text: string) => unknown;
}

export interface Field extends EditorHandle {
  readonly kind: FieldKind;
  readonly control: Control;
  /**
   * The props of the outermost box. `ownKeys` returns whether it used a key, which is otherwise an edit.
   * An open list is spoken with the field, whose label stands for all that is inside it.
   */
  frame(ownKeys: (event: KeyboardEvent) => boolean, list: Candidates | undefined): BoxProps;
}

const MOST_SPOKEN = 2000;

function speak({ count, current, itemAt, note }: Candidates): string {
  if (note || current < 0) return note?.text ?? `${count} suggestions`;
  const { label, description } = itemAt(current);
  return [`suggestion ${current + 1} of ${count}`, label, description].filter(Boolean).join(', ');
}

interface FieldOptions {
  /** A paste of more lines becomes a chip. */
  readonly maxPasteLines?: number;
  /** As for `useFocus`. */
  readonly keepsFocus?: boolean;
}

/** What all fields do alike: focus, the editing keys, the clipboard and speech. */
export function useField(props: FieldProps, kind: FieldKind, options: FieldOptions = {}): Field {
  const { maxPasteLines = Infinity, keepsFocus } = options;
  const control = useControl(props, keepsFocus);
  const handle = useEditor(props);
  const { editor, apply } = handle;
  const { copy } = useClipboard();
  const { isRawModeSupported } = useStdin();

  usePaste(
    (raw) => {
      const answer = props.onPaste?.(cleanPaste(raw, true));
      const text = cleanPaste(typeof answer === 'string' ? answer : raw, kind === 'area');
      if (text === '') return;
      const label = chipLabel(text, maxPasteLines);
      apply((current) => (label ? insertChip(current, text, label) : insert(current, text)));
    },
    { isActive: control.isFocused && isRawModeSupported },
  );

  const clipboardKeys = (event: KeyboardEvent): boolean => {
    const isCut = event.matches('ctrl+x', 'super+x');
    if (!hasSelection(editor) || !(isCut || event.matches('alt+w', 'ctrl+c', 'super+c'))) return false;
    const { start, end } = selectionOf(editor);
    if (kind !== 'masked') copy(editor.text.slice(start, end));
    if (isCut) apply((current) => kill(current, current.caret));
    return true;
  };

  const editingKeys = (event: KeyboardEvent): boolean => {
    const edit = editFor(event, kind);
    if (!edit) return false;
    // An empty field leaves idle keys, such as Ctrl+D, to the app. Not so a Backspace that was held too long.
    const isIdle = editor.text === '' && !differs(editor, edit(editor));
    if (isIdle && !event.matches('backspace', 'delete')) return false;
    apply(edit);
    return true;
  };

  const spoken = useIsScreenReaderEnabled()
    ? fold(editor, ({ label }) => label).text.slice(0, MOST_SPOKEN)
    : '';
  const content = kind === 'masked' && spoken ? 'hidden' : spoken;
  return {
    ...handle,
    kind,
    control,
    frame: (ownKeys, list) => ({
      testID: props.testID,
      cursor: control.isDisabled ? 'not-allowed' : 'text',
      userSelect: 'none',
      'aria-role': 'textbox',
      'aria-state': { disabled: control.isDisabled, multiline: kind === 'area' },
      'aria-label': [props['aria-label'] ?? props.label, content || props.placeholder, list && speak(list)]
        .filter(Boolean)
        .join(': '),
      onKeyDown(event) {
        props.onKeyDown?.(event);
        if (event.defaultPrevented) return;
        if (ownKeys(event) || clipboardKeys(event) || editingKeys(event)) event.preventDefault();
      },
    }),
  };
}
