import { useAnimation } from 'inkpaw';
import { useLayoutEffect, useReducer, useRef } from 'react';
import type { ValueProps } from '../state/use-value.ts';
import type { Edit, Editor } from './model/editor.ts';
import {
  age,
  applyEdit,
  createSync,
  giveUp,
  latestEditor,
  receiveValue,
  shownEditor,
  type ValueSync,
} from './model/value-sync.ts';

/** How long a parent may take to answer `onChange` before that counts as a refusal. */
const PATIENCE_MS = 1000;

export interface EditorHandle {
  readonly editor: Editor;
  /** The editor with the edits made since the last render. */
  latest(): Editor;
  apply(edit: Edit): void;
  /** Calls back with the text as it is now, once it is known whether the parent took the last edits. */
  withText(callback: (text: string) => void): void;
}

/** Keeps an editor in step with `value`, `defaultValue` and `onChange`. */
export function useEditor({ value, defaultValue = '', onChange }: ValueProps<string>): EditorHandle {
  const first = value ?? defaultValue;
  if (typeof first !== 'string')
    throw new TypeError(`A text field's value must be a string, not ${typeof first}.`);
  const committed = useRef<ValueSync | undefined>(undefined);
  const waiters = useRef<((sync: ValueSync) => void)[]>([]);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const known = committed.current ?? createSync(first);
  const received = value === undefined ? known : receiveValue(known, value);
  const patience = useAnimation({ interval: PATIENCE_MS, isActive: received.proposals.length > 0 });
  const hasWaitedEnough = patience.frame > 0 && received.proposals.at(-1)?.isOverdue;
  const sync = hasWaitedEnough ? giveUp(received) : received;

  const announce = (before: ValueSync, after: ValueSync): void => {
    const proposal = after.proposals.at(-1);
    const isSameText = proposal?.editor.text === before.proposals.at(-1)?.editor.text;
    if (!proposal || (isSameText && after.proposals.length <= before.proposals.length)) return;
    if (before.proposals.length > 0) patience.reset();
    onChange?.(proposal.editor.text);
  };

  useLayoutEffect(() => {
    committed.current = age(sync);
    announce(known, sync);
    if (!awaitsFirstAnswer(sync)) for (const waiter of waiters.current.splice(0)) waiter(sync);
  });

  const awaitsFirstAnswer = ({ pace, proposals }: ValueSync): boolean =>
    onChange !== undefined && pace === 'unknown' && proposals.length > 0;

  return {
    editor: shownEditor(sync),
    latest: () => latestEditor(committed.current ?? sync),
    apply(edit) {
      const before = committed.current ?? sync;
      const after = applyEdit(before, edit);
      committed.current = value === undefined ? receiveValue(after, after.draft.text) : after;
      refresh();
      announce(before, after);
    },
    withText(callback) {
      const now = committed.current ?? sync;
      const answer = ({ pace }: ValueSync): void => callback(shownEditor({ ...now, pace }).text);
      if (awaitsFirstAnswer(now)) waiters.current.push(answer);
      else answer(now);
    },
  };
}
