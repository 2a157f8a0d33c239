import { type KeyboardEvent, useAnimation, useLogger } from 'inkpaw';
import { useLayoutEffect, useState } from 'react';
import { cleanPaste } from './model/clean-paste.ts';
import { type Editor, hasSelection, replace } from './model/editor.ts';
import {
  checkTriggers,
  findQuery,
  type Item,
  oneLine,
  type PromptTrigger,
  type Query,
  readSuggestions,
} from './model/triggers.ts';
import type { Field } from './use-field.ts';
import type { Candidates } from './view/candidate-list.tsx';

export interface Suggestions {
  /** The offset of the trigger's character. */
  readonly start: number;
  readonly list: Candidates | undefined;
  /** Returns whether it used the key. */
  handleKey(event: KeyboardEvent): boolean;
}

interface Answer {
  readonly query: Query;
  readonly items: readonly Item[];
  readonly error?: string;
}

/** A quicker answer shows no "Loading…", which would only flicker. */
const SLOW_MS = 200;

/** Asks for the suggestions to a query, and aborts when it changes. The last answer stays until the next. */
function useAnswer(query: Query | undefined): Answer | undefined {
  const [answer, setAnswer] = useState<Answer>();
  const logger = useLogger('inkpaw');
  // Not when `suggest` changes: it is usually written inline.
  useLayoutEffect(() => {
    if (!query) return setAnswer(undefined);
    const controller = new AbortController();
    const { signal } = controller;
    const succeed = (found: Parameters<typeof readSuggestions>[0]): void => {
      if (!signal.aborted) setAnswer({ query, items: readSuggestions(found) });
    };
    const fail = (error: unknown): void => {
      if (signal.aborted) return;
      logger.error('Suggestions failed:', error);
      setAnswer({ query, items: [], error: oneLine(error instanceof Error ? error.message : error) });
    };
    try {
      const found = query.trigger.suggest(query.text, signal);
      if (found && 'then' in found) found.then(succeed).catch(fail);
      else succeed(found);
    } catch (error) {
      fail(error);
    }
    return () => controller.abort();
  }, [query?.trigger.char, query?.start, query?.text]);
  const isSameWord =
    answer?.query.start === query?.start && answer?.query.trigger.char === query?.trigger.char;
  return isSameWord ? answer : undefined;
}

/** While an answer is on its way, the earlier suggestions that still fit stay, so the list does not blink. */
function itemsFor(query: Query, answer: Answer): readonly Item[] {
  if (answer.query.text === query.text) return answer.items;
  const typed = query.text.toLowerCase();
  return answer.items.filter(({ value, label }) => `${value}\n${label}`.toLowerCase().includes(typed));
}

/** The list that opens while a trigger's word is typed. Moving the caret or recalling a line opens none. */
export function useSuggestions(triggers: readonly PromptTrigger[], field: Field): Suggestions {
  checkTriggers(triggers);
  const { editor, control, apply } = field;
  const [dismissed, setDismissed] = useState<Editor>();
  const isTyping = editor.lastAction !== 'other' && !hasSelection(editor) && editor !== dismissed;
  const query = control.isFocused && isTyping ? findQuery(triggers, editor) : undefined;
  const answer = useAnswer(query);
  const isWaiting = query !== undefined && answer?.query.text !== query.text;
  const isSlow = useAnimation({ interval: SLOW_MS, isActive: isWaiting }).frame > 0 && isWaiting;
  const items = query && answer ? itemsFor(query, answer) : [];

  // The bar follows its suggestion into a late answer, and goes back to the top at the next key.
  const [chosen, setChosen] = useState<{ readonly editor: Editor; readonly item: Item }>();
  const wanted = chosen?.editor === editor ? chosen.item : undefined;
  const exact = wanted ? items.indexOf(wanted) : 0;
  const current = Math.max(0, exact >= 0 ? exact : items.findIndex(({ value }) => value === wanted?.value));

  const take = (index: number): void => {
    const item = items[index];
    if (!query || !item) return;
    const word = `${query.trigger.char}${cleanPaste(item.value, true)} `;
    apply((now) =>
      replace(now, { start: query.start, end: now.caret + Number(now.text[now.caret] === ' ') }, word),
    );
  };

  const error = isWaiting ? undefined : answer?.error;
  const note =
    error !== undefined
      ? { text: `! ${error}`, isError: true }
      : isSlow && items.length === 0
        ? { text: 'Loading…', isError: false }
        : undefined;
  const isOpen = items.length > 0 || note !== undefined;
  return {
    start: query?.start ?? 0,
    list: isOpen
      ? { count: items.length, itemAt: (index) => items[index] as Item, current, note, onPick: take }
      : undefined,
    handleKey(event) {
      if (!isOpen && !isWaiting) return false;
      if (event.matches('escape')) {
        setDismissed(editor);
        return isOpen;
      }
      // A Tab that comes before the answer must not take the focus away.
      if (items.length === 0) return isWaiting && event.matches('tab');
      const step = event.matches('down', 'ctrl+n') ? 1 : event.matches('up', 'ctrl+p', 'shift+tab') ? -1 : 0;
      if (step !== 0) setChosen({ editor, item: items.at((current + step) % items.length) as Item });
      else if (event.matches('tab', 'enter') && !event.matches('ctrl+j')) take(current);
      else return false;
      return true;
    },
  };
}
