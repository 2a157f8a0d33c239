/**
 * Keeps stories from ending the process. Errors that nothing catches, and calls of `process.exit`, go to
 * `onError` until the returned function is called.
 */
export function contain(onError: (error: unknown) => void): () => void {
  const { exit } = process;
  process.exit = (code) => {
    throw new Error(`The story called process.exit(${code ?? ''}).`);
  };
  process.on('uncaughtException', onError).on('unhandledRejection', onError);
  return () => {
    process.exit = exit;
    process.off('uncaughtException', onError).off('unhandledRejection', onError);
  };
}
