import type { Clock, ReplyInput } from '@inkpaw/input';

/** Something to ask a terminal, and how to recognise its answer. */
export interface Question<Answer> {
  readonly request: string;
  /** The answer in a reply, or undefined if the reply is about something else. */
  read(reply: ReplyInput): Answer | undefined;
}

/** Gets the answer, or undefined once it is certain that none will be delivered. */
export type OnAnswer<Answer> = (answer: Answer | undefined) => void;

/** Where the cursor is, in 0-based cells. */
export const CURSOR_POSITION: Question<{ readonly x: number; readonly y: number }> = {
  request: '\x1b[6n',
  read: (reply) => (reply.to === 'cursor' ? reply : undefined),
};

/** The primary device attributes. They are of use only because every terminal sends them. */
export const DEVICE_ATTRIBUTES: Question<string> = {
  request: '\x1b[c',
  read: (reply) => (reply.to === 'attributes' ? reply.sequence : undefined),
};

/** The flags of the kitty keyboard protocol. */
export const KEYBOARD_FLAGS: Question<number> = {
  request: '\x1b[?u',
  read: (reply) => (reply.to === 'keyboard' ? reply.flags : undefined),
};

/** A question whose answer is a sequence that matches `pattern`. */
export const questionFor = (request: string, pattern: RegExp): Question<RegExpExecArray> => ({
  request,
  read: (reply) => (reply.to === 'other' && pattern.exec(reply.sequence)) || undefined,
});

/** How much later than usual an answer may be before it is in doubt, and before it counts as lost. */
const OVERDUE_MS = 50;
const LOST_ANSWER_MS = 2000;
/** A longer round trip says that the process was blocked, not that the link is slow. */
const LONGEST_ROUND_TRIP_MS = 3000;
const MOST_OPEN = 256;

interface OpenQuestion {
  readonly question: Question<unknown>;
  readonly askedAt: number;
  readonly onAnswer: OnAnswer<never>;
}

/**
 * The questions that a terminal has yet to answer. Terminals answer in order and skip what they do not
 * know, so an answer also closes every question before it. A question that may be skipped is followed by
 * one that never is, and so needs no timer:
 *
 *     asked:     keyboard flags?   attributes?   cursor?
 *     answered:                    attributes    cursor      so there is no kitty keyboard
 */
export class OpenQuestions {
  readonly #clock: Clock;
  readonly #firstAnswerMs: number;
  readonly #open: OpenQuestion[] = [];
  #roundTripMs: number | undefined;

  /** A terminal that has not answered its first question after `firstAnswerMs` is taken to be silent. */
  constructor(clock: Clock, firstAnswerMs: number) {
    this.#clock = clock;
    this.#firstAnswerMs = firstAnswerMs;
  }

  /** How long the latest answer took. Undefined until the terminal has given one. */
  get roundTripMs(): number | undefined {
    return this.#roundTripMs;
  }

  get isEmpty(): boolean {
    return this.#open.length === 0;
  }

  /** So many are open that the terminal has stopped answering, and more would only use memory. */
  get isFull(): boolean {
    return this.#open.length >= MOST_OPEN;
  }

  /** How much longer it is worth waiting for the open questions' answers. */
  get remainingMs(): number {
    const [first, last] = [this.#open[0], this.#open.at(-1)];
    if (!first || !last) return 0;
    const now = this.#clock.now();
    if (this.#roundTripMs === undefined) return first.askedAt + this.#firstAnswerMs - now;
    return last.askedAt + 2 * this.#roundTripMs + LOST_ANSWER_MS - now;
  }

  count(question: Question<unknown>): number {
    return this.#open.filter((open) => open.question === question).length;
  }

  /** Returns the bytes that ask the question. */
  add<Answer>(question: Question<Answer>, onAnswer: OnAnswer<Answer> = () => {}): string {
    // Another reader, such as a child, may have taken the last report, whose question would then get this one.
    const separator = question === CURSOR_POSITION && this.#isLastOverdue ? this.add(DEVICE_ATTRIBUTES) : '';
    this.#open.push({ question, askedAt: this.#clock.now(), onAnswer });
    const isAlwaysAnswered = question === CURSOR_POSITION || question === DEVICE_ATTRIBUTES;
    return separator + question.request + (isAlwaysAnswered ? '' : this.add(DEVICE_ATTRIBUTES));
  }

  /** Closes the oldest question that a reply answers, if any. Call the result to tell those who asked. */
  take(reply: ReplyInput): (() => void) | undefined {
    const index = this.#open.findIndex(({ question }) => question.read(reply) !== undefined);
    const answered = this.#open[index];
    if (!answered) return undefined;
    const skipped = this.#open.splice(0, index + 1).slice(0, -1);
    this.#roundTripMs = Math.min(this.#clock.now() - answered.askedAt, LONGEST_ROUND_TRIP_MS);
    return () => {
      for (const open of skipped) open.onAnswer(undefined);
      answered.onAnswer(answered.question.read(reply) as never);
    };
  }

  get #isLastOverdue(): boolean {
    const last = this.#open.at(-1);
    if (!last || this.#roundTripMs === undefined) return false;
    return this.#clock.now() - last.askedAt > this.#roundTripMs + OVERDUE_MS;
  }
}
