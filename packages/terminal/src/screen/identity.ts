import { withoutInherited } from '../process/own-variables.ts';
import { habitsFromEnvironment, habitsFromReplies, type ResizeHabits } from '../resize-habits.ts';
import type { ScreenParts } from './screen.ts';

/** What the terminal does on a resize: from its own variables, until it has been asked and has answered. */
export class Identity {
  /** Called when the question is closed. */
  onAnswer: (() => void) | undefined;
  readonly #parts: Pick<ScreenParts, 'can' | 'questions'>;
  #habits: ResizeHabits | undefined;
  #question: 'unasked' | 'open' | 'closed' = 'unasked';

  constructor(parts: Pick<ScreenParts, 'can' | 'questions'>) {
    this.#parts = parts;
  }

  get habits(): ResizeHabits {
    this.#habits ??= this.#habitsFromVariables();
    return this.#habits;
  }

  get isAwaited(): boolean {
    return this.#question === 'open';
  }

  /** The bytes that ask, or '' if that has been done or cannot be. */
  ask(): string {
    if (this.#question !== 'unasked') return '';
    const bytes = this.#parts.questions.identity((replies) => {
      this.#question = 'closed';
      if (replies.length > 0) this.#habits = habitsFromReplies(replies);
      this.onAnswer?.();
    });
    if (bytes) this.#question = 'open';
    return bytes;
  }

  #habitsFromVariables(): ResizeHabits {
    const { env, hasJobControl } = this.#parts.can;
    const named = habitsFromEnvironment(env);
    if (!hasJobControl) return named;
    const own = habitsFromEnvironment(withoutInherited(env));
    // A relay such as `script` hides the terminal, which inserted lines would still harm.
    return named.isHarmedByInserting ? { ...own, isHarmedByInserting: true } : own;
  }
}
