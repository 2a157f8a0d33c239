import type { MouseEvent, Position } from './types.ts';

/** Follows the pointer from report to report: where it is, and which releases are clicks. */
export class Pointer {
  readonly #clickDistance: number;
  readonly #emit: (event: MouseEvent) => void;
  #press: Position | undefined;
  #latest: Position | undefined;
  #movedTo: Position | undefined;

  constructor(clickDistance: number, emit: (event: MouseEvent) => void) {
    if (!(clickDistance >= 0)) {
      throw new RangeError(`clickDistanceThreshold must be 0 or more cells, not ${clickDistance}.`);
    }
    this.#clickDistance = clickDistance;
    this.#emit = emit;
  }

  /** Where the last move or drag went. */
  get position(): Position | null {
    return this.#movedTo ? { ...this.#movedTo } : null;
  }

  follow(event: MouseEvent): void {
    const { action, x, y } = event;
    const isClick = action === 'release' && this.#isNearPress(event);
    if (action === 'release') this.#press = undefined;
    if (Number.isNaN(x + y)) {
      // A release with no position must still end a drag.
      if (action === 'release' && this.#latest) this.#emit({ ...event, ...this.#latest });
      return;
    }
    this.#latest = { x, y };
    if (action === 'press') this.#press = this.#latest;
    if (action === 'move' || action === 'drag') this.#movedTo = this.#latest;
    // As in xterm-mouse, the click comes after the other events of the same read.
    if (isClick) process.nextTick(this.#emit, { ...event, action: 'click' });
    this.#emit(event);
  }

  #isNearPress({ x, y }: Position): boolean {
    const press = this.#press;
    return (
      press !== undefined && Math.max(Math.abs(x - press.x), Math.abs(y - press.y)) <= this.#clickDistance
    );
  }
}
