import { useEffect } from 'react';
import type { ActiveOptions } from './options.ts';
import { useRuntime } from './use-runtime.ts';

/** Sets the window's title, and puts the old one back afterwards. */
export function useTitle(title: string, { isActive = true }: ActiveOptions = {}): void {
  const { titles } = useRuntime();
  useEffect(() => (isActive ? titles.push(title) : undefined), [titles, title, isActive]);
}
