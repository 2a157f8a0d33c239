import { pathOf } from '../tree/ancestry.ts';
import type { Element } from '../tree/element.ts';
import type { DragEvent } from './drag.ts';
import { listenersOf } from './listener.ts';

export interface DropTarget {
  accepts(data: unknown): boolean;
  move(data: unknown, event: DragEvent): void;
  drop(data: unknown, event: DragEvent): void;
  /** A drag began or ended, or came over the target or left it. */
  onChange(): void;
}

/** The data being dragged, and the target that it is over. */
export class Drops {
  readonly #targets = new Set<DropTarget>();
  carried: { readonly data: unknown } | undefined;
  over: { readonly target: DropTarget; readonly element: Element } | undefined;

  get hasTargets(): boolean {
    return this.#targets.size > 0;
  }

  add(target: DropTarget): () => void {
    this.#targets.add(target);
    return () => void this.#targets.delete(target);
  }

  carry(carried: Drops['carried']): void {
    this.carried = carried;
    this.over = undefined;
    for (const target of this.#targets) target.onChange();
  }

  /** The innermost target that accepts the data wins; failing that the innermost learns that it refuses. */
  moveTo(hit: Element | undefined): void {
    const candidates = pathOf(hit).flatMap((element) =>
      listenersOf(element).flatMap(({ drop }) => (drop ? [{ target: drop, element }] : [])),
    );
    const previous = this.over;
    this.over = candidates.find(({ target }) => target.accepts(this.carried?.data)) ?? candidates[0];
    if (previous?.target === this.over?.target) return;
    previous?.target.onChange();
    this.over?.target.onChange();
  }
}
