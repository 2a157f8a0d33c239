import { type KeyboardEvent, useFocusManager, useLogger } from 'inkpaw';
import { useLayoutEffect, useRef, useState } from 'react';
import { type Completions, commonPrefix, findOffer, type Offer } from './model/completion.ts';
import { type Editor, replace } from './model/editor.ts';
import type { Field } from './use-field.ts';
import type { Candidates } from './view/candidate-list.tsx';

/** The open list of candidates. */
interface Choice extends Offer {
  /** The candidate that is in the field, or -1. */
  readonly index: number;
}

export interface Completion {
  readonly list: Candidates | undefined;
  /** Returns whether it used the key. */
  handleKey(event: KeyboardEvent): boolean;
}

/** Tab as in a shell: it completes what is certain, lists the rest, then steps through the list. */
export function useCompletion(completions: Completions | undefined, field: Field): Completion {
  const { editor, control } = field;
  const [opened, setOpened] = useState<Choice & Pick<Editor, 'text' | 'caret'>>();
  const { focusNext } = useFocusManager();
  const logger = useLogger('inkpaw');
  // An answer that comes late must meet the field as it is by then, if it is there at all.
  const live = useRef<Field | undefined>(undefined);
  useLayoutEffect(() => {
    live.current = field;
    return () => {
      live.current = undefined;
    };
  });

  const isCurrent = control.isFocused && opened?.text === editor.text && opened.caret === editor.caret;
  const choice = isCurrent ? opened : undefined;

  const write = (start: number, word: string): Editor => {
    const edit = (current: Editor): Editor => replace(current, { start, end: current.caret }, word);
    live.current?.apply(edit);
    return edit(editor);
  };

  const show = (next: Choice, word: string): void => {
    const { text, caret } = write(next.start, word);
    setOpened({ ...next, text, caret });
  };

  const take = (offer: Offer): boolean => {
    const typed = editor.text.slice(offer.start, editor.caret);
    const [first, second] = offer.candidates;
    if (first === undefined || (second === undefined && first === typed)) return false;
    const prefix = commonPrefix(offer.candidates);
    if (second === undefined) write(offer.start, first);
    else show({ ...offer, index: -1 }, prefix.length > typed.length ? prefix : typed);
    return true;
  };

  const takeLate = (offer: Offer): void => {
    const now = live.current;
    const isWanted =
      now?.control.isFocused && now.editor.text === editor.text && now.editor.caret === editor.caret;
    if (isWanted && !take(offer)) focusNext();
  };

  const choiceKeys = (event: KeyboardEvent, open: Choice): boolean => {
    const count = open.candidates.length;
    const step = event.matches('tab', 'down') ? 1 : event.matches('shift+tab', 'up') ? -1 : 0;
    if (step === 0) {
      setOpened(undefined);
      return event.matches('escape') || (event.matches('enter') && open.index >= 0);
    }
    const index = (Math.max(open.index, step === 1 ? -1 : 0) + step + count) % count;
    show({ ...open, index }, open.candidates[index] ?? '');
    return true;
  };

  return {
    list: choice && {
      count: choice.candidates.length,
      itemAt: (index) => ({ label: choice.candidates[index] ?? '' }),
      current: choice.index,
      onPick(index) {
        write(choice.start, choice.candidates[index] ?? '');
        setOpened(undefined);
      },
    },
    handleKey(event) {
      if (choice) return choiceKeys(event, choice);
      if (!completions || editor.text === '' || !event.matches('tab')) return false;
      const offer = findOffer(completions, editor);
      if (!('then' in offer)) return take(offer);
      offer.then(takeLate, (error: unknown) => logger.error('Completion failed:', error));
      return true;
    },
  };
}
