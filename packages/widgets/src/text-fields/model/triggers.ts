import type { Editor } from './editor.ts';

/** What a `Prompt` offers: a value that is its own label, or an object. */
export type Suggestion =
  string | { readonly value: string; readonly label?: string; readonly description?: string };

/** A character that opens suggestions in a `Prompt`, such as `@` for files or `/` for commands. */
export interface PromptTrigger {
  readonly char: string;
  /** Gets what has been typed after `char`. `signal` aborts once the answer is no longer wanted. */
  readonly suggest: (
    query: string,
    signal: AbortSignal,
  ) => readonly Suggestion[] | Promise<readonly Suggestion[]>;
  /** Opens only at the very start of the text, as suits commands. */
  readonly atStart?: boolean;
}

/** A suggestion with nothing left out. */
export interface Item {
  readonly value: string;
  readonly label: string;
  readonly description?: string;
}

/** A trigger's character at `start`, and what follows it up to the caret. */
export interface Query {
  readonly trigger: PromptTrigger;
  readonly start: number;
  readonly text: string;
}

const LONGEST_QUERY = 256;
/** A word starts after a blank, an opening bracket or quote, or in a script that has no spaces. */
const BEFORE_WORD =
  /^$|[\s\p{Ps}\p{Pi}"'`,\u3001-\u303f\uff01-\uff1f\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

export function checkTriggers(triggers: readonly PromptTrigger[]): void {
  if (!Array.isArray(triggers))
    throw new TypeError(`Prompt's triggers must be an array, not ${typeof triggers}.`);
  for (const trigger of triggers) {
    if (
      typeof trigger?.char !== 'string' ||
      !/^\S+$/.test(trigger.char) ||
      typeof trigger.suggest !== 'function'
    ) {
      throw new TypeError(
        'Each of Prompt\'s triggers needs a "char" that is not blank, and a "suggest" function.',
      );
    }
  }
}

/** The query that ends at the caret. An `@` inside an address, or a `/` inside a path, starts none. */
export function findQuery(
  triggers: readonly PromptTrigger[],
  { text, chips, caret }: Editor,
): Query | undefined {
  if (triggers.length === 0) return undefined;
  const chipEnd = chips.findLast(({ end }) => end <= caret)?.end ?? 0;
  const earliest = Math.max(chipEnd, caret - LONGEST_QUERY);
  let start = caret;
  while (start > earliest && !/\s/.test(text.charAt(start - 1))) start--;
  for (; start < caret; start++) {
    const typed = text.slice(start, caret);
    const trigger = triggers.find(({ char, atStart }) => typed.startsWith(char) && !(atStart && start > 0));
    if (trigger && (start === chipEnd || BEFORE_WORD.test(text.charAt(start - 1)))) {
      return { trigger, start, text: typed.slice(trigger.char.length) };
    }
  }
  return undefined;
}

export const oneLine = (text: unknown): string => String(text).replace(/[\t\r\n]+/g, ' ');

/** Throws unless the answer is a list of suggestions. */
export function readSuggestions(answer: readonly Suggestion[]): Item[] {
  if (!Array.isArray(answer)) throw new TypeError(`"suggest" must give an array, not ${typeof answer}.`);
  return answer.map((suggestion: Suggestion) => {
    const { value, label, description }: Partial<Item> =
      typeof suggestion === 'string' ? { value: suggestion } : { ...suggestion };
    if (typeof value !== 'string') {
      throw new TypeError('A suggestion must be a string, or an object whose "value" is one.');
    }
    return { value, label: oneLine(label ?? value), description: oneLine(description ?? '') };
  });
}
