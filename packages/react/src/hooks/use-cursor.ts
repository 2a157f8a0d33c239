import { useInsertionEffect, useLayoutEffect, useState } from 'react';
import { useRuntime } from './use-runtime.ts';

/** A cell, counted from 0. */
export interface CursorPosition {
  x: number;
  y: number;
}

/** Shows the terminal's cursor at a cell of the app, so that an IME composes there. `undefined` hides it. */
export function useCursor(): { setCursorPosition: (position: CursorPosition | undefined) => void } {
  const app = useRuntime();
  const [cursor] = useState(() => {
    const state = {
      isRendering: true,
      wanted: undefined as CursorPosition | undefined,
      shown: undefined as CursorPosition | undefined,
      setCursorPosition(position: CursorPosition | undefined): void {
        state.wanted = position;
        // A render may yet be thrown away, so what it asks for waits for its commit.
        if (state.isRendering) return;
        state.shown = position;
        if (app.terminal.mode !== 'debug') app.frames.invalidate();
      },
    };
    return state;
  });
  cursor.isRendering = true;
  useInsertionEffect(() => {
    cursor.isRendering = false;
    cursor.shown = cursor.wanted;
  });
  useLayoutEffect(() => app.output.addCursor(() => cursor.shown), [app, cursor]);
  return { setCursorPosition: cursor.setCursorPosition };
}
