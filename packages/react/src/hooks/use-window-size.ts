import { useMemo } from 'react';
import { useRuntime } from './use-runtime.ts';
import { useWatched } from './use-watched.ts';

/** The terminal's size in cells. */
export interface WindowSize {
  readonly columns: number;
  readonly rows: number;
}

/** The terminal's size. The component renders again when it changes. */
export function useWindowSize(): WindowSize {
  const { terminal, resizes } = useRuntime();
  const columns = useWatched(resizes, () => terminal.columns);
  const rows = useWatched(resizes, () => terminal.rows);
  return useMemo(() => ({ columns, rows }), [columns, rows]);
}
