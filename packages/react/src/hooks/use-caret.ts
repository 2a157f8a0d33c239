import { clientRect, type Element } from '@inkpaw/scene';
import { useLayoutEffect } from 'react';
import type { ElementRef } from './options.ts';
import type { CursorPosition } from './use-cursor.ts';
import { useRuntime } from './use-runtime.ts';

/**
 * Shows the terminal's cursor at a cell counted from an element's top left. Unlike `useCursor` it
 * follows the element through layout and scrolling, and hides while that cell is clipped or covered.
 */
export function useCaret(ref: ElementRef, position: CursorPosition | undefined): void {
  const app = useRuntime();
  const { x, y } = position ?? {};
  useLayoutEffect(() => {
    if (x === undefined || y === undefined) return;
    return app.output.addCursor(() => {
      const element = ref.current as Element | null | undefined;
      if (!element?.isConnected) return undefined;
      const origin = clientRect(element);
      const cell = { x: origin.x + x, y: origin.y + y };
      return element.contains(app.scene.painter.elementAt(cell.x, cell.y)) ? cell : undefined;
    });
  }, [app, ref, x, y]);
}
