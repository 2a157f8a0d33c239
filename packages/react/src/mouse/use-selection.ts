import { useCallback } from 'react';
import type { ActiveOptions } from '../hooks/options.ts';
import { useRuntime } from '../hooks/use-runtime.ts';
import { useWatched } from '../hooks/use-watched.ts';

/** The source text that the mouse has selected inside `userSelect="text"`, and a way to unselect it. */
export function useSelection({ isActive = true }: ActiveOptions = {}): {
  readonly text: string;
  readonly clear: () => void;
} {
  const { selection } = useRuntime().scene;
  const text = useWatched(selection.changes, () => (isActive ? selection.text : ''));
  return { text, clear: useCallback(() => selection.clear(), [selection]) };
}
