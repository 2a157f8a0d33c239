import type { Element } from '../tree/element.ts';
import type { MouseHandlers } from '../tree/mouse-event.ts';
import type { DragSource } from './drag.ts';
import type { DropTarget } from './drop.ts';

/** What a hook adds to an element. */
export interface Listener {
  readonly handlers?: MouseHandlers;
  readonly drag?: DragSource;
  readonly drop?: DropTarget;
  /** The element began or ceased to be hovered or pressed. */
  onStateChange?(): void;
}

const listeners = new WeakMap<Element, readonly Listener[]>();

export const listenersOf = (element: Element): readonly Listener[] => listeners.get(element) ?? [];

/** Adds a listener and returns its remover. The list is replaced, so an event in flight sees no change. */
export function listen(element: Element, listener: Listener): () => void {
  listeners.set(element, [...listenersOf(element), listener]);
  return () =>
    void listeners.set(
      element,
      listenersOf(element).filter((other) => other !== listener),
    );
}

export function announceState(elements: readonly Element[]): void {
  for (const listener of elements.flatMap(listenersOf)) listener.onStateChange?.();
}

/** The handlers that are set on an element, by its props or by hooks. */
export function handlerNames(element: Element): string[] {
  const sets = [element.props, ...listenersOf(element).map((listener) => listener.handlers ?? {})];
  const names = sets.flatMap((set) =>
    Object.entries(set).flatMap(([name, value]) => (value && /^on[A-Z]/.test(name) ? [name] : [])),
  );
  return [...new Set(names)];
}
