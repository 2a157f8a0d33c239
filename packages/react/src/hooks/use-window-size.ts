import { useMemo } from 'react';
import type { ActiveOptions } from './options.ts';
import { useRuntime } from './use-runtime.ts';
import { useWatched } from './use-watched.ts';

/** The terminal's size in cells. */
export interface WindowSize {
  readonly columns: number;
  readonly rows: number;
}

const NO_CHANGES = { subscribe: () => () => {} };

/** The terminal's size. The component renders again when it changes, unless the hook is inactive. */
export function useWindowSize({ isActive = true }: ActiveOptions = {}): WindowSize {
  const { terminal, resizes } = useRuntime();
  useWatched(isActive ? resizes : NO_CHANGES, () => `${terminal.columns} ${terminal.rows}`);
  const { columns, rows } = terminal;
  return useMemo(() => ({ columns, rows }), [columns, rows]);
}
