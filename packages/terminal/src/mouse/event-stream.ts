import type { EventEmitter } from 'node:events';
import { systemClock } from '../system-clock.ts';
import { abortError, MouseError, wrapError } from './mouse-error.ts';
import type { MouseEvent, MouseEventAction, StreamOptions, WaitOptions } from './types.ts';

/** Sends values to `push` until the returned function is called. */
export type Source<Value> = (push: (value: Value) => void) => () => void;

/** Emitted to end every stream. */
export const DESTROYED = Symbol('destroyed');

const DEFAULT_TIMEOUT_MS = 30_000;
/** Node runs a longer timer at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The events of some actions. */
export function eventsFrom(emitter: EventEmitter, actions: readonly MouseEventAction[]): Source<MouseEvent> {
  return (push) => {
    for (const action of actions) emitter.on(action, push);
    return () => {
      for (const action of actions) emitter.off(action, push);
    };
  };
}

/** The values after which a source stays quiet for `ms`. */
export function debounce<Value>(source: Source<Value>, ms: number): Source<Value> {
  return (push) => {
    let cancel: (() => void) | undefined;
    const unsubscribe = source((value) => {
      cancel?.();
      cancel = systemClock.after(ms, () => push(value));
    });
    return () => {
      cancel?.();
      unsubscribe();
    };
  };
}

/** Yields a source's values from the first `next()` on, and throws the emitter's errors. */
export async function* iterate<Value>(
  source: Source<Value>,
  emitter: EventEmitter,
  { latestOnly, maxQueue, signal }: StreamOptions & { maxQueue: number },
): AsyncGenerator<Value> {
  const capacity = latestOnly ? 1 : Math.max(maxQueue, 1);
  const queue: Value[] = [];
  let failure: MouseError | undefined;
  let isDestroyed = false;
  let resumeLoop: ((handed: Value[]) => void) | undefined;

  const sleep = (): Promise<Value[]> =>
    new Promise((resolve) => {
      resumeLoop = resolve;
    });
  const wake = (handed: Value[] = []): void => {
    resumeLoop?.(handed);
    resumeLoop = undefined;
  };
  const onAbort = (): void => wake();
  const onError = (error: unknown): void => {
    failure ??= wrapError('Error in mouse event stream', error);
    wake();
  };
  const onDestroyed = (): void => {
    isDestroyed = true;
    wake();
  };
  const unsubscribe = source((value) => {
    // A loop that is waiting gets the value past the queue, where a burst could push it out.
    if (resumeLoop) wake([value]);
    else if (queue.push(value) > capacity) queue.shift();
  });
  emitter.on('error', onError).on(DESTROYED, onDestroyed);
  signal?.addEventListener('abort', onAbort);

  try {
    for (;;) {
      if (signal?.aborted) throw abortError();
      if (failure) throw failure;
      if (queue.length > 0) yield queue.shift() as Value;
      else if (isDestroyed) return;
      else for (const value of await sleep()) yield value;
    }
  } finally {
    unsubscribe();
    emitter.off('error', onError).off(DESTROYED, onDestroyed);
    signal?.removeEventListener('abort', onAbort);
  }
}

/** A source's next value. `subject` names it in the message of a timeout. */
export function waitFor<Value>(source: Source<Value>, subject: string, options: WaitOptions): Promise<Value> {
  const { timeout = DEFAULT_TIMEOUT_MS, signal } = options;
  if (signal?.aborted) return Promise.reject(abortError());
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      unsubscribe();
      cancelTimer();
      signal?.removeEventListener('abort', onAbort);
    };
    const fail = (error: MouseError): void => {
      stop();
      reject(error);
    };
    const onAbort = (): void => fail(abortError());
    const unsubscribe = source((value) => {
      stop();
      resolve(value);
    });
    const cancelTimer = systemClock.after(Math.min(timeout, LONGEST_TIMER_MS), () =>
      fail(new MouseError(`Timeout waiting for ${subject} after ${timeout}ms`)),
    );
    signal?.addEventListener('abort', onAbort);
  });
}
