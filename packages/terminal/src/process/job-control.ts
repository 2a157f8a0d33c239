import { shared } from '../shared.ts';
import { systemClock } from '../system-clock.ts';

/** Something that must give the terminal back while the process is stopped. */
export interface Job {
  leave(): void;
  comeBack(): void;
}

/**
 * No timer fires in a stopped process, so this one fires once it continues. SIGCONT would not do: an
 * orphaned process group ignores the stop, and so is never continued.
 */
const CONTINUE_MS = 50;
const PROCESS_GROUP = 0;

class JobControl {
  readonly #jobs = new Set<Job>();
  #isStopping = false;
  readonly #onSignal = (): void => this.stop(process.pid);

  add(job: Job): () => void {
    this.#jobs.add(job);
    this.#listen();
    return () => {
      this.#jobs.delete(job);
      this.#listen();
    };
  }

  stop(target: number): void {
    if (this.#isStopping) return;
    const jobs = [...this.#jobs];
    for (const job of jobs) job.leave();
    this.#isStopping = true;
    this.#listen();
    // An app with its own listener has already heard an outside signal, and decides whether to stop.
    if (target === PROCESS_GROUP || process.listenerCount('SIGTSTP') === 0) process.kill(target, 'SIGTSTP');
    systemClock.after(CONTINUE_MS, () => {
      this.#isStopping = false;
      this.#listen();
      for (const job of jobs) job.comeBack();
    });
  }

  #listen(): void {
    const isWanted = this.#jobs.size > 0 && !this.#isStopping;
    if (!isWanted) process.off('SIGTSTP', this.#onSignal);
    else if (!process.listeners('SIGTSTP').includes(this.#onSignal)) {
      process.prependListener('SIGTSTP', this.#onSignal);
    }
  }
}

const jobControl = (): JobControl => shared('job-control', () => new JobControl());

/** Has `job` leave before SIGTSTP stops the process and come back after, until the result is called. */
export const guardStop = (job: Job): (() => void) => jobControl().add(job);

/** Stops the whole process group, as the terminal does for Ctrl+Z outside raw mode. */
export const stopProcessGroup = (): void => jobControl().stop(PROCESS_GROUP);
