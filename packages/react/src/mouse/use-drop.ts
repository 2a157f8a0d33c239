import { type DragEvent, type DropTarget, listen } from '@inkpaw/scene';
import { useState } from 'react';
import type { ActiveOptions, ElementRef } from '../hooks/options.ts';
import { useAttachment } from '../hooks/use-attachment.ts';
import { useLatest } from '../hooks/use-latest.ts';

/** The options of `useDrop`. `Data` is what the drags that it accepts carry. */
export interface DropOptions<Data = unknown> extends ActiveOptions {
  /** Whether a drag's data may be dropped here. Everything may by default. */
  readonly accept?: (data: Data) => boolean;
  /** A drag that it accepts has moved over it. `localX` and `localY` say where it would land. */
  readonly onMove?: (data: Data, event: DragEvent) => void;
  readonly onDrop?: (data: Data, event: DragEvent) => void;
}

/** What `useDrop` returns. */
export interface DropState {
  /** A drag is over the element, and over no target inside it that would take it. */
  readonly isOver: boolean;
  /** A drag that it accepts is under way, anywhere. */
  readonly canDrop: boolean;
}

const IDLE: DropState = { isOver: false, canDrop: false };

/** Makes an element a place to drop what `useDrag` carries. */
export function useDrop<Data = unknown>(ref: ElementRef, options: DropOptions<Data> = {}): DropState {
  const latest = useLatest(options);
  const [state, setState] = useState(IDLE);
  useAttachment(ref, options.isActive !== false, (element, { scene }) => {
    const { drops } = scene.pointer;
    const drop: DropTarget = {
      accepts: (data) => latest.current.accept?.(data as Data) ?? true,
      move: (data, event) => latest.current.onMove?.(data as Data, event),
      drop: (data, event) => latest.current.onDrop?.(data as Data, event),
      onChange() {
        const isOver = drops.over?.target === drop;
        const canDrop = drops.carried !== undefined && Boolean(drop.accepts(drops.carried.data));
        setState((old) => (old.isOver === isOver && old.canDrop === canDrop ? old : { isOver, canDrop }));
      },
    };
    if (drops.carried) drop.onChange();
    return [listen(element, { drop }), drops.add(drop), () => setState(IDLE)];
  });
  return state;
}
