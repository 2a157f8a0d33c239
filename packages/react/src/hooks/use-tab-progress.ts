import type { Progress } from '@inkpaw/terminal';
import { useEffect, useRef } from 'react';
import { perApp } from './use-per-app.ts';

/** A share from 0 to 1, `'busy'` when the share is unknown, or `'error'`. */
export type TabProgress = Progress;

/** Of the components that have progress to show, the one that began last shows it. */
const useReporter = /* @__PURE__ */ perApp(({ terminal }) => {
  const tasks = new Map<object, Progress>();
  return (task: object, value: Progress | undefined): void => {
    if (value === undefined) tasks.delete(task);
    else tasks.set(task, value);
    terminal.setProgress([...tasks.values()].at(-1));
  };
});

/**
 * Shows progress on the terminal's tab or taskbar button until the value is `undefined` or the component
 * unmounts. It does nothing where the terminal is not known to have that.
 */
export function useTabProgress(value: TabProgress | undefined): void {
  if (value !== undefined && typeof value !== 'number' && value !== 'busy' && value !== 'error') {
    const given = JSON.stringify(value);
    throw new TypeError(`useTabProgress takes 0 to 1, 'busy', 'error' or undefined, not ${given}.`);
  }
  const report = useReporter();
  const task = useRef(undefined);
  useEffect(() => report(task, value), [report, value]);
  useEffect(() => () => report(task, undefined), [report]);
}
