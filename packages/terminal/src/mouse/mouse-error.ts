/** Tracking could not be switched, or a wait or an event stream was cut short. */
export class MouseError extends Error {
  /** The error that caused this one, if any. */
  originalError?: Error | undefined;

  constructor(message: string, originalError?: Error | undefined) {
    super(message, originalError && { cause: originalError });
    this.name = 'MouseError';
    this.originalError = originalError;
  }
}

export const abortError = (): MouseError => new MouseError('The operation was aborted.');

/** A `MouseError` that says what was being done and why it failed. */
export function wrapError(context: string, thrown: unknown): MouseError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  return new MouseError(`${context}: ${error.message}`, error);
}
