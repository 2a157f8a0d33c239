import { useRuntime } from './use-runtime.ts';

/** Whether the app's output is meant for a screen reader. */
export function useIsScreenReaderEnabled(): boolean {
  return useRuntime().options.isScreenReaderEnabled ?? false;
}
