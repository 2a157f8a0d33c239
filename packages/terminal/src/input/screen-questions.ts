import type { ScreenQuestions } from '../screen/screen.ts';
import { systemClock } from '../system-clock.ts';
import { CURSOR_POSITION, type OnAnswer, questionFor } from './questions.ts';
import type { Asker } from './terminal-input.ts';

/** After this long the screen is told that there is no answer. One that comes later is discarded. */
const TIMEOUT_MS = 2000;

const SECONDARY_ATTRIBUTES = /* @__PURE__ */ questionFor('\x1b[>c', /^\x1b\[>[\d;]+c$/);
const NAME_AND_VERSION = /* @__PURE__ */ questionFor('\x1b[>q', /^\x1bP>\|.*/s);

function withTimeout<Answer>(
  ask: (onAnswer: OnAnswer<Answer>) => string,
  onAnswer: OnAnswer<Answer>,
): string {
  let isOpen = true;
  const close = (answer?: Answer): void => {
    if (!isOpen) return;
    isOpen = false;
    cancel?.();
    onAnswer(answer);
  };
  const bytes = ask(close);
  const cancel = bytes ? systemClock.after(TIMEOUT_MS, close, { keepsAlive: false }) : undefined;
  return bytes;
}

/** The questions that a screen has, each of which is closed in time even if the terminal stays silent. */
export const screenQuestions = (asker: Asker): ScreenQuestions => ({
  cursor: (answer) => withTimeout((close) => asker.ask(CURSOR_POSITION, close), answer),
  identity(answer) {
    const replies: string[] = [];
    const keep = (match: RegExpExecArray | undefined): unknown => match && replies.push(match[0]);
    return withTimeout<RegExpExecArray>(
      (close) => asker.ask(NAME_AND_VERSION, keep) + asker.ask(SECONDARY_ATTRIBUTES, close),
      (last) => {
        keep(last);
        answer(replies);
      },
    );
  },
});
