import { useEffect } from 'react';
import type { ActiveOptions } from './options.ts';
import { useRuntime } from './use-runtime.ts';
import { useSubscriber } from './use-subscriber.ts';

/** Calls `handler` with each paste, whole. While it is active, `useInput` gets no pastes. */
export function usePaste(handler: (text: string) => void, options: ActiveOptions = {}): void {
  const { input, terminal } = useRuntime();
  const isActive = options.isActive !== false;
  useSubscriber(input.pastes, isActive, handler);
  useEffect(() => (isActive ? terminal.holdPaste() : undefined), [terminal, isActive]);
}
