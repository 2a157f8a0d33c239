import { DefaultEventPriority, DiscreteEventPriority, NoEventPriority } from 'react-reconciler/constants.js';

let priority: number = NoEventPriority;

export const currentPriority = (): number => priority;

export function setPriority(next: number): void {
  priority = next;
}

export const resolvePriority = (): number => (priority === NoEventPriority ? DefaultEventPriority : priority);

/** Runs a callback whose state updates are urgent: they interrupt transitions and the next flush commits them. */
export function urgently<Result>(callback: () => Result): Result {
  const previous = priority;
  priority = DiscreteEventPriority;
  try {
    return callback();
  } finally {
    priority = previous;
  }
}
