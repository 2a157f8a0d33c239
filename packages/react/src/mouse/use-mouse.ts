import type { MouseHandlers } from '@inkpaw/scene';
import { useLayoutEffect, useState } from 'react';
import type { ActiveOptions, ElementRef } from '../hooks/options.ts';
import { useAttachment } from '../hooks/use-attachment.ts';
import { useRuntime } from '../hooks/use-runtime.ts';
import { useRerender } from '../hooks/use-watched.ts';
import { type MouseState, MouseTracker } from './mouse-tracker.ts';

/** The options of `useMouse`: any of an element's mouse handlers. */
export interface MouseOptions extends ActiveOptions, MouseHandlers {}

const NO_OPTIONS: MouseOptions = {};

/**
 * Where the pointer is and what it does to an element, or to the whole app without a ref.
 * The component renders again only when a field that it has read changes.
 */
export function useMouse(ref?: ElementRef | null, options: MouseOptions = NO_OPTIONS): MouseState {
  const app = useRuntime();
  const rerender = useRerender();
  const [tracker] = useState(() => new MouseTracker(app, rerender));
  useLayoutEffect(() => {
    tracker.handlers = options;
    tracker.resubscribe();
  }, [tracker, options]);
  useAttachment(ref, options.isActive !== false, (element) => [tracker.attach(element)]);
  return tracker.view();
}
