import { useRuntime } from './use-runtime.ts';

/** The app's `ambiguousWidth`, to pass to `measureText` and `wrapText`. */
export function useAmbiguousWidth(): 1 | 2 {
  return useRuntime().scene.options.ambiguousWidth;
}
