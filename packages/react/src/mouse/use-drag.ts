import type { MouseButton } from '@inkpaw/input';
import { type DragEndEvent, type DragEvent, type DragSource, listen } from '@inkpaw/scene';
import { useState } from 'react';
import type { ActiveOptions, ElementRef } from '../hooks/options.ts';
import { requestTracking, useAttachment } from '../hooks/use-attachment.ts';
import { useLatest } from '../hooks/use-latest.ts';

/** The options of `useDrag`. */
export interface DragOptions extends ActiveOptions {
  readonly onStart?: (event: DragEvent) => void;
  readonly onMove?: (event: DragEvent) => void;
  /** Called exactly once for each drag, however it ends. */
  readonly onEnd?: (event: DragEndEvent) => void;
  /** What a `useDrop` target is offered. */
  readonly data?: unknown;
  /** Keeps `dx` or `dy` at 0. */
  readonly axis?: 'x' | 'y' | 'both';
  /** The cells to move before a press becomes a drag; 1 by default. */
  readonly threshold?: number;
  /** `left` by default. */
  readonly button?: Exclude<MouseButton, 'none'>;
}

/** What `useDrag` returns. The distances are 0 between drags. */
export interface DragState {
  readonly isDragging: boolean;
  readonly dx: number;
  readonly dy: number;
}

const AT_REST: DragState = { isDragging: false, dx: 0, dy: 0 };

/** Makes an element draggable. A drag holds the pointer until the release, or until Escape. */
export function useDrag(ref: ElementRef, options: DragOptions = {}): DragState {
  const latest = useLatest(options);
  const [state, setState] = useState(AT_REST);
  useAttachment(ref, options.isActive !== false, (element, app) => {
    const drag: DragSource = {
      settings: () => latest.current,
      start: (event) => latest.current.onStart?.(event),
      move(event) {
        const { dx, dy } = event;
        setState((old) =>
          old.isDragging && old.dx === dx && old.dy === dy ? old : { isDragging: true, dx, dy },
        );
        latest.current.onMove?.(event);
      },
      end(event) {
        setState(AT_REST);
        latest.current.onEnd?.(event);
      },
    };
    return [listen(element, { drag }), requestTracking(app, 'drags')];
  });
  return state;
}
