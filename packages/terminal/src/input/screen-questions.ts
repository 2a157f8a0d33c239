import type { ScreenQuestions } from '../screen/screen.ts';
import { CURSOR_POSITION, questionFor } from './questions.ts';
import type { Asker } from './terminal-input.ts';

const SECONDARY_ATTRIBUTES = /* @__PURE__ */ questionFor('\x1b[>c', /^\x1b\[>[\d;]+c$/);
const NAME_AND_VERSION = /* @__PURE__ */ questionFor('\x1b[>q', /^\x1bP>\|.*/s);

/** The questions that a screen has. */
export const screenQuestions = (asker: Asker): ScreenQuestions => ({
  cursor: (answer) => asker.ask(CURSOR_POSITION, answer),
  identity(answer) {
    let name: string | undefined;
    const askName = asker.ask(NAME_AND_VERSION, (match) => {
      name = match?.[0];
    });
    const askAttributes = asker.ask(SECONDARY_ATTRIBUTES, (match) => {
      answer([name, match?.[0]].filter((reply) => reply !== undefined));
    });
    return askName + askAttributes;
  },
});
