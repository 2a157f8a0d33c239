import type { KeyboardEvent } from 'inkpaw';
import { useRef } from 'react';
import { type Draft, NO_CHIPS } from './model/chips.ts';
import { replaceAll } from './model/editor.ts';
import type { EditorHandle } from './use-editor.ts';

export interface History {
  /** Returns whether it used the key. */
  handleKey(event: KeyboardEvent): boolean;
  /** Forgets the edits, and the next Up starts from the newest entry again. */
  rewind(): void;
}

type Entry = string | Draft;

/** All that has happened since a line was last submitted. */
interface Browsing {
  /** The entry in the field, or `NEW_LINE`. */
  index: number;
  /** What the user made of each entry, and the entry that it was, since the app may change its list. */
  readonly edits: Map<number, { readonly entry: Entry | undefined; readonly draft: Draft }>;
}

/** The index of what was being typed, which stays below the newest entry however many are added. */
const NEW_LINE = Infinity;

/** Up and Down through earlier entries. As in readline, each keeps its edits until a line is submitted. */
export function useHistory(entries: readonly Entry[] | undefined, { editor, apply }: EditorHandle): History {
  const browsing = useRef<Browsing | undefined>(undefined);
  const rewind = (): void => {
    browsing.current = undefined;
  };
  return {
    rewind,
    handleKey(event) {
      const step = event.matches('up', 'ctrl+p') ? -1 : event.matches('down', 'ctrl+n') ? 1 : 0;
      if (!entries?.length || step === 0) return false;
      // The app has emptied the field, which leaves nothing to undo: it took the line in some other way.
      if (editor.text === '' && editor.past.length === 0) rewind();
      browsing.current ??= { index: NEW_LINE, edits: new Map() };
      const { index: from, edits } = browsing.current;
      const draftAt = (index: number): Draft => {
        const edit = edits.get(index);
        if (edit && edit.entry === entries[index]) return edit.draft;
        const entry = entries[index] ?? '';
        return typeof entry === 'string' ? { text: entry, chips: NO_CHIPS } : entry;
      };
      let index = Math.min(from, entries.length) + step;
      while (index >= 0 && index < entries.length && draftAt(index).text === editor.text) index += step;
      if (index >= entries.length) index = NEW_LINE;
      if (index < 0 || index === from) return false;
      edits.set(from, { entry: entries[from], draft: { text: editor.text, chips: editor.chips } });
      browsing.current.index = index;
      const draft = draftAt(index);
      apply((current) => replaceAll(current, draft));
      return true;
    },
  };
}
