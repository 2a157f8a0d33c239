/** A mistake that the user can put right. Its message says how, and is shown without a stack. */
export class UsageError extends Error {}

/** Whether an error's message says all that a user needs: theirs to put right, or the system's refusal. */
export const isForUser = (error: unknown): error is Error =>
  error instanceof UsageError || (error instanceof Error && 'syscall' in error);
