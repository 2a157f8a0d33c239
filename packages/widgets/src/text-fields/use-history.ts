import type { KeyboardEvent } from 'inkpaw';
import { useRef } from 'react';
import { replaceAll } from './model/editor.ts';
import type { EditorHandle } from './use-editor.ts';

export interface History {
  /** Returns whether it used the key. */
  handleKey(event: KeyboardEvent): boolean;
  /** The next Up starts from the newest entry again. */
  rewind(): void;
}

/** Up and Down through earlier entries. What was being typed comes back below the newest. */
export function useHistory(entries: readonly string[] | undefined, { editor, apply }: EditorHandle): History {
  const visit = useRef<{ readonly index: number; readonly unsent: string }>(undefined);
  return {
    rewind() {
      visit.current = undefined;
    },
    handleKey(event) {
      const step = event.matches('up', 'ctrl+p') ? -1 : event.matches('down', 'ctrl+n') ? 1 : 0;
      if (!entries?.length || step === 0) return false;
      if (editor.text === '') visit.current = undefined;
      const unsent = visit.current?.unsent ?? editor.text;
      let index = Math.min(visit.current?.index ?? Infinity, entries.length) + step;
      while (entries[index] === editor.text) index += step;
      if (index < 0 || index > entries.length) return true;
      visit.current = index < entries.length ? { index, unsent } : undefined;
      apply((current) => replaceAll(current, entries[index] ?? unsent));
      return true;
    },
  };
}
