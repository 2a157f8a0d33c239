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
    const { env, hasJobControl } = this.#parts.can;
    this.#habits ??= habitsFromEnvironment(hasJobControl ? withoutInherited(env) : env);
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
}
