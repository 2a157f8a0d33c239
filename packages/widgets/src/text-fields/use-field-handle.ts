import { type Ref, useImperativeHandle } from 'react';
import { useLatest } from '../state/use-latest.ts';
import { cleanPaste } from './model/clean-paste.ts';
import { replace, select, selectionOf } from './model/editor.ts';
import type { Field } from './use-field.ts';

/** What the ref of a `TextInput`, `TextArea` or `Prompt` holds. Offsets count UTF-16 units, as strings do. */
export interface TextFieldHandle {
  readonly value: string;
  readonly selectionStart: number;
  /** The same as `selectionStart` while nothing is selected. */
  readonly selectionEnd: number;
  /** Selects from `start` to `end`, where the caret goes. Without `end`, it only moves the caret. */
  setSelection(start: number, end?: number): void;
  /** Puts text in place of the selection, as one step for undo, and calls `onChange`. */
  insert(text: string): void;
  focus(): void;
}

function checkOffset(offset: number, name: string): number {
  if (typeof offset === 'number' && !Number.isNaN(offset)) return Math.trunc(offset);
  throw new TypeError(`The ${name} of a selection must be a number, but it is ${String(offset)}.`);
}

/** Gives a field's ref one handle for its whole life, which shows each edit as soon as it is made. */
export function useFieldHandle(ref: Ref<TextFieldHandle>, field: Field): void {
  const live = useLatest(field);
  useImperativeHandle(
    ref,
    () => ({
      get value() {
        return live.current.latest().text;
      },
      get selectionStart() {
        return selectionOf(live.current.latest()).start;
      },
      get selectionEnd() {
        return selectionOf(live.current.latest()).end;
      },
      setSelection(start, end = start) {
        const [anchor, caret] = [checkOffset(start, 'start'), checkOffset(end, 'end')];
        live.current.apply((editor) => select(editor, anchor, caret));
      },
      insert(raw) {
        if (typeof raw !== 'string') throw new TypeError(`insert() takes a string, not ${typeof raw}.`);
        const text = cleanPaste(raw, live.current.kind === 'area');
        live.current.apply((editor) => replace(editor, selectionOf(editor), text, 'insert'));
      },
      focus: () => live.current.control.focus(),
    }),
    [],
  );
}
