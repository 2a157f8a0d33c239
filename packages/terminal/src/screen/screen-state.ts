/*
 * What a live screen knows of the terminal is one state:
 *
 *     state       the screen holds                      entered by                  the next `present`
 *     shown       the last frame                        drawing                     draws what changed
 *     missing     not the last frame                    printed text, a resize      draws; so does `catchUp`
 *     waiting     an older frame, until an answer       a question before a frame   only replaces the frame
 *     cleared     no frame, on purpose                  `clear`                     draws, unless it is the last
 *     suspect     the last frame, perhaps written on    Enter echoed, a child ends  draws whole, if it differs
 *     overdrawn   the last frame, and others' drawing   others move the cursor      the same
 *     away        another program's output              `leave`, `close`            only replaces the frame
 */
import type { CellBuffer } from '@inkpaw/cells';
import type { Clock } from '@inkpaw/input';
import { type IsSameFrame, rememberFrame } from './frame-memory.ts';

/** The states that last until the frame changes. */
type Sticky = 'cleared' | 'suspect' | 'overdrawn';
type Name = 'shown' | 'missing' | 'waiting' | 'away' | Sticky;

/** The state of a live screen, with what the current one needs to remember. */
export class ScreenState {
  readonly #clock: Clock;
  #name: Name = 'shown';
  #isSameFrame: IsSameFrame | undefined;
  #cancelTimeout: (() => void) | undefined;
  #waiters: (() => void)[] = [];

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  is(...names: Name[]): boolean {
    return names.includes(this.#name);
  }

  /** Whether the state lasts until the frame changes, and this is still the same frame. */
  outlasts(buffer: CellBuffer): boolean {
    return this.#isSameFrame?.(buffer) ?? false;
  }

  enter(name: 'shown' | 'missing' | 'away'): void {
    this.#name = name;
    this.#isSameFrame = undefined;
    this.#cancelTimeout?.();
    this.#cancelTimeout = undefined;
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  enterUntilChange(name: Sticky, buffer: CellBuffer): void {
    const isSameFrame = this.is('suspect') && name !== 'cleared' ? this.#isSameFrame : rememberFrame(buffer);
    this.enter('shown');
    this.#name = name;
    this.#isSameFrame = isSameFrame;
  }

  /** Enters `waiting`. The result says whether this very wait still goes on. */
  wait(limitMs: number, onTimeout: () => void): () => boolean {
    this.#cancelTimeout?.();
    const cancel = this.#clock.after(limitMs, onTimeout);
    this.#name = 'waiting';
    this.#isSameFrame = undefined;
    this.#cancelTimeout = cancel;
    return () => this.#cancelTimeout === cancel;
  }

  /** Resolves once the state is not `waiting`. */
  async waited(): Promise<void> {
    if (this.is('waiting')) await new Promise<void>((resolve) => this.#waiters.push(resolve));
  }
}
