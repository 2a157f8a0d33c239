import type { KeyboardEvent, Shortcut } from '@inkpaw/scene';
import { useLayoutEffect } from 'react';
import { listKeys, readSequence } from '../input/bindings.ts';
import type { ActiveOptions } from './options.ts';
import { useLatest } from './use-latest.ts';
import { useLayer } from './use-layer.ts';
import { useRuntime } from './use-runtime.ts';

/** Calls `handler` for a shortcut such as `'ctrl+s'` or `'g g'`, unless the focused element has prevented the key. */
export function useKey(
  binding: string | readonly string[],
  handler: (event: KeyboardEvent) => void,
  { isActive = true }: ActiveOptions = {},
): void {
  const app = useRuntime();
  const layer = useLayer();
  // A mistyped binding fails here, where it was written, and not at the first key.
  const latest = useLatest({ sequences: listKeys(binding).map(readSequence), handler });
  useLayoutEffect(() => {
    if (!isActive) return;
    const shortcut: Shortcut = {
      layer,
      sequences: () => latest.current.sequences,
      run: (event) => latest.current.handler(event),
    };
    const release = app.input.rawMode.readKeys();
    const remove = app.input.addShortcut(shortcut);
    return () => {
      remove();
      release();
      app.input.noteListenerLeft();
    };
  }, [app, isActive, layer, latest]);
}
