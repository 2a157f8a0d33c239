import { createMouseEvent, type MouseHandler } from '@inkpaw/scene';
import type { ActiveOptions, ElementRef } from '../hooks/options.ts';
import { requestTracking, useAttachment } from '../hooks/use-attachment.ts';
import { useLatest } from '../hooks/use-latest.ts';

/** Calls `handler` for a press anywhere but on an element, unless a modal layer is open above it. */
export function useClickOutside(ref: ElementRef, handler: MouseHandler, options: ActiveOptions = {}): void {
  const latest = useLatest(handler);
  useAttachment(ref, options.isActive !== false, (element, app) => [
    requestTracking(app, 'buttons'),
    app.scene.pointer.presses.subscribe((sample, target) => {
      if (element.contains(target) || !app.scene.layers.admits(element)) return;
      latest.current(createMouseEvent('mousedown', sample, target ?? app.scene.root, element));
    }),
  ]);
}
