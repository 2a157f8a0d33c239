import type { Clock, KeyInput } from '@inkpaw/input';
import type { Element } from '@inkpaw/scene';

/** Someone who typed this recently is taken to be typing still. */
const TYPING_MS = 1000;
/** After a pause this long with a modal showing, they have seen it. */
const PAUSE_MS = 500;

const isTyping = (key: KeyInput): boolean =>
  !key.ctrl && !key.alt && !key.super && (key.name === 'backspace' || /^[^\0-\x1f\x7f]/.test(key.text));

/** Typing ends with Enter. A key with no name is a run of text that arrived at once. */
const mayBeInFlight = (key: KeyInput): boolean => isTyping(key) || key.name === 'enter' || key.name === '';

/**
 * Keeps keys that were meant for a field from a modal that opens in the middle of typing, where a space would
 * press a button and a `y` approve. Such keys are dropped until the typist pauses, or does anything but type.
 */
export class TypingGuard {
  readonly #clock: Clock;
  readonly #isInField: () => boolean;
  #modal: Element | undefined;
  /** The latest run of typed keys. One alone, outside a field, is a shortcut rather than typing. */
  #run: { readonly endedAt: number; readonly length: number; readonly isInField: boolean } | undefined;
  #guardsUntil = Number.NEGATIVE_INFINITY;
  /** A key that opened a modal may still be down, and repeating. */
  #isKeyOlderThanModal = false;

  /** `isInField` says whether a text field has the focus. */
  constructor(clock: Clock, isInField: () => boolean) {
    this.#clock = clock;
    this.#isInField = isInField;
  }

  /** Notes the topmost modal. One that a key opened is no surprise, unless that key left a field for no other. */
  follow(modal: Element | undefined, isByInput: boolean): void {
    if (modal === this.#modal) return;
    this.#modal = modal;
    this.#isKeyOlderThanModal = modal !== undefined;
    const now = this.#clock.now();
    const run = this.#run && now - this.#run.endedAt < TYPING_MS ? this.#run : undefined;
    const interrupts =
      modal && run && (isByInput ? run.isInField && !this.#isInField() : run.isInField || run.length > 1);
    this.#guardsUntil = interrupts ? now + PAUSE_MS : Number.NEGATIVE_INFINITY;
  }

  /** Whether to drop a key. Dropping one starts the pause again. */
  drops(key: KeyInput): boolean {
    if (key.action === 'release' || !mayBeInFlight(key)) return false;
    if (key.action === 'repeat' && this.#isKeyOlderThanModal) return true;
    const now = this.#clock.now();
    if (now >= this.#guardsUntil) return false;
    this.#guardsUntil = now + PAUSE_MS;
    return true;
  }

  /** Notes a key that is about to be delivered. */
  note(key: KeyInput): void {
    this.#isKeyOlderThanModal &&= key.action !== 'press';
    const [last, now] = [this.#run, this.#clock.now()];
    this.stop();
    if (!isTyping(key) || /[\r\n]$/.test(key.text)) return;
    const length =
      (last && now - last.endedAt < TYPING_MS ? last.length : 0) + (key.name ? 1 : key.text.length);
    this.#run = { endedAt: now, length, isInField: this.#isInField() };
  }

  /** The user has done something other than type. */
  stop(): void {
    this.#run = undefined;
    this.#guardsUntil = Number.NEGATIVE_INFINITY;
  }
}
