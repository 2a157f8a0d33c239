import { useEffect } from 'react';
import type { ActiveOptions } from './options.ts';
import { useRuntime } from './use-runtime.ts';
import { useWatched } from './use-watched.ts';

/** Whether the terminal's window has the focus. It is true until the terminal says otherwise. */
export function useTerminalFocus({ isActive = true }: ActiveOptions = {}): boolean {
  const { terminal, input } = useRuntime();
  useEffect(() => (isActive ? terminal.holdFocusReports() : undefined), [terminal, isActive]);
  return useWatched(input.changes, () => !isActive || input.isWindowFocused);
}
