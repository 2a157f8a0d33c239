import { type BoxProps, type KeyboardEvent, useClipboard, usePaste, useStdin } from 'inkpaw';
import { type Control, type ControlProps, useControl } from '../state/use-control.ts';
import type { ValueProps } from '../state/use-value.ts';
import { cleanPaste } from './model/clean-paste.ts';
import type { Completions } from './model/completion.ts';
import { hasSelection, insert, kill, selectionOf } from './model/editor.ts';
import { editFor, type FieldKind } from './model/keymap.ts';
import { type EditorHandle, useEditor } from './use-editor.ts';

/** What `TextInput` and `TextArea` both take. */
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
}

export interface Field extends EditorHandle {
  readonly kind: FieldKind;
  readonly control: Control;
  /** The props of the outermost box. `ownKeys` returns whether it used a key, which is otherwise an edit. */
  frame(ownKeys: (event: KeyboardEvent) => boolean): BoxProps;
}

const MOST_SPOKEN = 2000;

/** What both fields do alike: focus, the editing keys, the clipboard and speech. */
export function useField(props: FieldProps, kind: FieldKind): Field {
  const control = useControl(props);
  const handle = useEditor(props);
  const { editor, apply } = handle;
  const { copy } = useClipboard();
  const { isRawModeSupported } = useStdin();

  usePaste(
    (raw) => {
      const text = cleanPaste(raw, kind === 'area');
      if (text !== '') apply((current) => insert(current, text));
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
    // As in a shell, Ctrl+D in an empty field is the app's, which may quit on it.
    const edit = editor.text === '' && event.matches('ctrl+d') ? undefined : editFor(event, kind);
    if (edit) apply(edit);
    return edit !== undefined;
  };

  const content = kind === 'masked' && editor.text ? 'hidden' : editor.text.slice(0, MOST_SPOKEN);
  return {
    ...handle,
    kind,
    control,
    frame: (ownKeys) => ({
      testID: props.testID,
      cursor: control.isDisabled ? 'not-allowed' : 'text',
      userSelect: 'none',
      'aria-role': 'textbox',
      'aria-state': { disabled: control.isDisabled, multiline: kind === 'area' },
      'aria-label': [props['aria-label'] ?? props.label, content || props.placeholder]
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
