import type { Element } from '../tree/element.ts';
import type { DragSource } from './drag.ts';
import type { DropTarget } from './drop.ts';
import type { MouseHandlers } from './event.ts';

/** What a hook adds to an element. */
export interface Listener {
  readonly handlers?: MouseHandlers;
  readonly drag?: DragSource;
  readonly drop?: DropTarget;
  /** The element began or ceased to be hovered or pressed. */
  onStateChange?(): void;
}

/** Adds a listener and returns its remover. The list is replaced, so an event in flight sees no change. */
export function listen(element: Element, listener: Listener): () => void {
  element.listeners = [...(element.listeners ?? []), listener];
  return () => {
    element.listeners = element.listeners?.filter((other) => other !== listener);
  };
}

export function announceState(elements: readonly Element[]): void {
  for (const { listeners } of elements) {
    if (listeners) for (const listener of listeners) listener.onStateChange?.();
  }
}
