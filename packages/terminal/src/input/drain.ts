import { guardExit } from '../process/exit-guard.ts';
import { systemClock } from '../system-clock.ts';
import { DEVICE_ATTRIBUTES, type OpenQuestions } from './questions.ts';

/** How long reports in flight are waited for where the terminal cannot be asked. */
const UNCONFIRMED_REPORTS_MS = 250;
/** Enough for one read, in case an overdue answer came while the process was busy. */
const LAST_READ_MS = 10;

/** What a drain works with. */
export interface DrainParts {
  readonly questions: OpenQuestions;
  /** Whether the terminal was sending mouse, focus or key reports until just now. */
  readonly wasReporting: boolean;
  /** Whether output reaches the terminal. */
  canWrite(): boolean;
  write(bytes: string): void;
  /** Reads without the event loop while `remainingMs` is above 0. Absent where that cannot be done. */
  readonly readBlocking: ((remainingMs: () => number) => void) | undefined;
  onEnd(): void;
}

/**
 * The wait between turning reports off and leaving raw mode, without which whatever the terminal has already
 * sent would be typed at the shell's prompt. It ends when every open question has its answer. If reports
 * were on, it asks one last question, whose answer follows the last report. That one is asked only of a
 * terminal that has answered before, and only when this process will be there to read the answer.
 */
export class Drain {
  readonly #parts: DrainParts;
  readonly #unguard = guardExit(() => this.finishNow());
  readonly #notBefore: number;
  #deadline = 0;
  #mustConfirm: boolean;
  #willRead = false;
  #isOver = false;
  #cancelTimer = (): void => {};

  constructor(parts: DrainParts) {
    const reportsMs = Math.max(UNCONFIRMED_REPORTS_MS, 2 * (parts.questions.roundTripMs ?? 0));
    this.#parts = parts;
    this.#mustConfirm = parts.wasReporting;
    this.#notBefore = systemClock.now() + (parts.wasReporting ? reportsMs : LAST_READ_MS);
  }

  /** Drains in the background. */
  start(): void {
    // `process.exit` often comes in the same turn, and Windows could not stop to read the answer even later.
    if (process.platform !== 'win32') {
      setImmediate(() => {
        this.#willRead = true;
        this.advance();
      });
    }
    this.advance();
  }

  /** Ends the drain before returning. */
  finishNow(): void {
    const { readBlocking } = this.#parts;
    if (readBlocking) {
      this.#willRead = true;
      this.advance();
      readBlocking(() => (this.#isOver ? 0 : this.#deadline - systemClock.now()));
    }
    this.end();
  }

  /** Called again after each answer. */
  advance(): void {
    if (this.#isOver) return;
    const { questions, canWrite, write } = this.#parts;
    if (this.#mustConfirm && this.#willRead && questions.roundTripMs !== undefined && canWrite()) {
      this.#mustConfirm = false;
      write(questions.add(DEVICE_ATTRIBUTES));
    }
    if (!this.#mustConfirm && questions.isEmpty) {
      this.end();
      return;
    }
    // Real time even under a test's manual clock, which nobody moves once the app has gone.
    const now = systemClock.now();
    this.#deadline = Math.max(this.#notBefore, now + questions.remainingMs);
    this.#cancelTimer();
    // A busy process runs its overdue timers before it reads, so give it a turn.
    this.#cancelTimer = systemClock.after(this.#deadline - now, () => {
      this.#cancelTimer = systemClock.after(LAST_READ_MS, () => this.end());
    });
  }

  end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#cancelTimer();
    this.#unguard();
    this.#parts.onEnd();
  }
}
