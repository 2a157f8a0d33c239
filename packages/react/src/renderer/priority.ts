// React 19's lanes. Its reconciler leaves the current one for the renderer to keep.
const NO_PRIORITY = 0;
const DISCRETE = 2;
const DEFAULT = 32;

let priority = NO_PRIORITY;

export const currentPriority = (): number => priority;

export function setPriority(next: number): void {
  priority = next;
}

/** The priority of an update made now. */
export const resolvePriority = (): number => (priority === NO_PRIORITY ? DEFAULT : priority);

/** Whether this is inside `urgently`. */
export const isUrgent = (): boolean => priority === DISCRETE;

/** Runs a callback whose state updates are urgent: they interrupt transitions and the next flush commits them. */
export function urgently<Result>(callback: () => Result): Result {
  const previous = priority;
  priority = DISCRETE;
  try {
    return callback();
  } finally {
    priority = previous;
  }
}
