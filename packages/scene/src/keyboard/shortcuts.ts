import type { Clock, KeyInput } from '@inkpaw/input';
import type { Element } from '../tree/element.ts';
import type { KeyboardEvent } from '../tree/keyboard-event.ts';

/** The bindings of keys that are pressed one after another. Most have one. */
export type KeySequence = readonly string[];

/** What a `useKey` or a command listens for. */
export interface Shortcut {
  sequences(): readonly KeySequence[];
  run(event: KeyboardEvent): void;
  /** The layer that it was declared in, if any. */
  layer(): Element | undefined;
}

export interface ShortcutHost {
  readonly clock: Clock;
  matches(binding: string, key: KeyInput): boolean;
  /** The shortcuts that may run now, in the order in which they would. */
  active(): Shortcut[];
  /** Runs what a timer has set off, and commits the state that it sets. */
  act(work: () => void): void;
}

/** How long the next key of a sequence is waited for, as in Vim. */
const SEQUENCE_TIMEOUT_MS = 1000;

/**
 * Matches keys against shortcuts. A key that begins a longer sequence is held until the next key or a
 * timeout, so with both `g` and `g g` bound, `g` runs only once it is clear that no second one follows.
 */
export class ShortcutMatcher {
  readonly #host: ShortcutHost;
  #held: { readonly keys: KeyInput[]; readonly event: KeyboardEvent; cancelTimer(): void } | undefined;

  constructor(host: ShortcutHost) {
    this.#host = host;
  }

  /** Whether a sequence has begun. */
  get isWaiting(): boolean {
    return this.#held !== undefined;
  }

  /** Whether the key begins a shortcut, or goes on with the sequence that has begun. */
  accepts(key: KeyInput): boolean {
    const keys = [...(this.#held?.keys ?? []), key];
    return this.#matching(keys, (length) => length >= keys.length).length > 0;
  }

  /** Takes a key that it `accepts`. */
  press(key: KeyInput, event: KeyboardEvent): void {
    const { clock, act } = this.#host;
    const keys = [...(this.#held?.keys ?? []), key];
    this.cancel();
    if (this.#matching(keys, (length) => length > keys.length).length === 0) this.#run(keys, event);
    else {
      const cancelTimer = clock.after(SEQUENCE_TIMEOUT_MS, () => act(() => this.flush()), {
        keepsAlive: false,
      });
      this.#held = { keys, event, cancelTimer };
    }
  }

  /** Stops waiting, and runs what the keys so far are bound to. */
  flush(): void {
    const held = this.#held;
    this.cancel();
    if (held) this.#run(held.keys, held.event);
  }

  /** Stops waiting, and runs nothing. */
  cancel(): void {
    this.#held?.cancelTimer();
    this.#held = undefined;
  }

  #run(keys: readonly KeyInput[], event: KeyboardEvent): void {
    for (const shortcut of this.#matching(keys, (length) => length === keys.length)) shortcut.run(event);
  }

  #matching(keys: readonly KeyInput[], hasLength: (length: number) => boolean): Shortcut[] {
    const { active, matches } = this.#host;
    const startsWithKeys = (sequence: KeySequence): boolean =>
      hasLength(sequence.length) && keys.every((key, at) => matches(sequence[at] ?? '', key));
    return active().filter((shortcut) => shortcut.sequences().some(startsWithKeys));
  }
}
