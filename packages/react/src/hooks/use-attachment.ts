import type { Element, MouseNeed } from '@inkpaw/scene';
import { useContext, useLayoutEffect } from 'react';
import type { App } from '../app/app.ts';
import { MouseSettingsContext } from '../app/contexts.ts';
import type { ElementRef } from './options.ts';
import { useLatest } from './use-latest.ts';
import { useRuntime } from './use-runtime.ts';

/** Asks the terminal for a level of mouse reports until the returned function is called. */
export function requestTracking(app: App, need: MouseNeed): () => void {
  const change = (by: 1 | -1): void => {
    app.scene.listeners.add(need, by);
    app.frames.schedule();
  };
  change(1);
  return () => change(-1);
}

/**
 * Keeps a mouse hook attached to its ref's element, or to the whole app when there is no ref.
 * `attach` returns all that must be undone when the element changes or the hook stops.
 */
export function useAttachment(
  ref: ElementRef | null | undefined,
  isActive: boolean,
  attach: (element: Element, app: App) => readonly (() => void)[],
): void {
  const app = useRuntime();
  const isOn = (useContext(MouseSettingsContext)?.enabled ?? true) && isActive;
  const latest = useLatest({ ref, attach });
  useLayoutEffect(() => {
    if (!isOn) return;
    const read = (): Element | null | undefined => {
      const { ref } = latest.current;
      return ref ? (ref.current as Element | null | undefined) : app.scene.root;
    };
    return app.frames.refs.follow(read, (element) => {
      const undos = latest.current.attach(element, app);
      return () => {
        for (const undo of undos) undo();
      };
    });
  }, [app, isOn, latest]);
}
