import { type Ending, type Job, startJob } from './job.ts';
import { type Excerpt, Output } from './output.ts';
import type { Place } from './place.ts';

const LIVE_LINES = 12;

/** A command, and what it has printed. */
export interface Run {
  readonly id: number;
  readonly command: string;
  readonly output: Excerpt;
  readonly wasStopped: boolean;
}

/** A command that has ended. */
export interface FinishedRun extends Run, Omit<Ending, 'place'> {
  readonly milliseconds: number;
}

/** Everything that the shell shows. */
export interface SessionState {
  readonly place: Place;
  readonly finished: FinishedRun[];
  readonly running: Run | undefined;
  /** Commands that were entered while another ran. */
  readonly waiting: readonly string[];
  /** Everything entered, oldest first. */
  readonly history: readonly string[];
}

/** Runs commands one after another. It is a store for `useSyncExternalStore`. */
export class Session {
  readonly #listeners = new Set<() => void>();
  #state: SessionState;
  #job: Job | undefined;

  constructor(place: Place) {
    this.#state = { place, finished: [], running: undefined, waiting: [], history: [] };
  }

  readonly getState = (): SessionState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Runs a command now, or after those before it. */
  enter(command: string): void {
    const { waiting, history } = this.#state;
    this.#update({ waiting: [...waiting, command], history: [...history, command] });
    this.#startNext();
  }

  /** Ends the running command, and forgets those that wait for it. */
  end(how: keyof Job): void {
    const { running } = this.#state;
    this.#update({ waiting: [], running: running && { ...running, wasStopped: true } });
    this.#job?.[how]();
  }

  #startNext(): void {
    const [command, ...waiting] = this.#state.waiting;
    if (this.#state.running || command === undefined) return;
    const output = new Output();
    const startedAt = performance.now();
    const run: Run = { id: this.#state.finished.length, command, output: output.tail(), wasStopped: false };
    const latest = (lines?: number): Run => ({ ...run, ...this.#state.running, output: output.tail(lines) });
    const onOutput = (bytes: Uint8Array): void => {
      output.write(bytes);
      this.#update({ running: latest(LIVE_LINES) });
    };
    const onEnd = ({ place, ...ending }: Ending): void => {
      const done = { ...latest(), ...ending, milliseconds: performance.now() - startedAt };
      this.#job = undefined;
      this.#update({ place, running: undefined, finished: [...this.#state.finished, done] });
      this.#startNext();
    };

    const { place } = this.#state;
    this.#update({ waiting, running: run });
    try {
      this.#job = startJob(command, place, { onOutput, onEnd });
    } catch (error) {
      // `spawn` throws for some failures, such as a command line that is too long.
      onEnd({ code: null, signal: null, error: (error as Error).message, place });
    }
  }

  #update(changes: Partial<SessionState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }
}
