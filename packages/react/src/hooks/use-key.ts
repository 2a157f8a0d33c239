import type { KeyboardEvent, Shortcut } from '@inkpaw/scene';
import { useLayoutEffect } from 'react';
import { isKey, readBinding } from '../input/input-router.ts';
import type { ActiveOptions } from './options.ts';
import { useLatest } from './use-latest.ts';
import { useLayer } from './use-layer.ts';
import { useRuntime } from './use-runtime.ts';

/** Calls `handler` for a shortcut such as `'ctrl+s'`, unless the focused element has prevented the key. */
export function useKey(
  binding: string | readonly string[],
  handler: (event: KeyboardEvent) => void,
  { isActive = true }: ActiveOptions = {},
): void {
  const app = useRuntime();
  const layer = useLayer();
  const bindings = typeof binding === 'string' ? [binding] : binding;
  // A mistyped binding fails here, where it was written, and not at the first key.
  for (const text of bindings) readBinding(text);
  const latest = useLatest({ bindings, handler });
  useLayoutEffect(() => {
    if (!isActive) return;
    const shortcut: Shortcut = {
      layer,
      matches: (key) => latest.current.bindings.some((text) => isKey(text, key)),
      run: (event) => latest.current.handler(event),
    };
    const release = app.input.rawMode.readKeys();
    const remove = app.input.keys.addShortcut(shortcut);
    return () => {
      remove();
      release();
    };
  }, [app, isActive, layer, latest]);
}
