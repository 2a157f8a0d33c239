import type { ElementRef } from './options.ts';
import { useRuntime } from './use-runtime.ts';
import { useWatched } from './use-watched.ts';

/** Whether the focus is on an element or on anything inside it, like CSS's `:focus-within`. */
export function useFocusWithin(ref: ElementRef): boolean {
  const { focus } = useRuntime().scene;
  return useWatched(focus.changes, () => ref.current?.contains(focus.element) ?? false);
}
