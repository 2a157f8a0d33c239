import { useMemo } from 'react';
import type { LogEntry, LogLevel } from '../app/logs.ts';
import { useRuntime } from './use-runtime.ts';
import { useWatched } from './use-watched.ts';

/** Methods that take what `console.log` takes. */
export type Logger = { readonly [Level in LogLevel]: (...values: unknown[]) => void };

/** The newest console and logger entries, oldest first. */
export function useLogs(): readonly LogEntry[] {
  const { logs } = useRuntime();
  return useWatched(logs.changes, () => logs.entries);
}

/** A logger whose entries go to `useLogs` and the `logFile` under a category, and are never printed. */
export function useLogger(category?: string): Logger {
  const { logs } = useRuntime();
  return useMemo(() => {
    const at =
      (level: LogLevel) =>
      (...values: unknown[]): void =>
        logs.add(level, process.getBuiltinModule('node:util').format(...values), category);
    return { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') };
  }, [logs, category]);
}
