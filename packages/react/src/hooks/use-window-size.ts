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
  const { terminal, resizeWatchers } = useRuntime();
  const columns = useWatched(resizeWatchers, () => terminal.columns);
  const rows = useWatched(resizeWatchers, () => terminal.rows);
  return useMemo(() => ({ columns, rows }), [columns, rows]);
}
