import type { Clock, KeyInput } from '@inkpaw/input';
import type { Element } from '@inkpaw/scene';

/** Someone who typed this recently is taken to be typing still. */
const TYPING_MS = 1000;
/** After a pause this long with a modal showing, they have seen it. */
const PAUSE_MS = 500;

/** Input with no break in it: typed keys, and in a field whatever else edits. */
interface Run {
  readonly endedAt: number;
  /** One key alone, outside a field, is a shortcut rather than typing. */
  readonly length: number;
  readonly isInField: boolean;
  /** It ended with text, rather than an arrow or a shortcut. */
  readonly endsInText: boolean;
}

const isTyping = (key: KeyInput): boolean =>
  !key.ctrl && !key.alt && !key.super && (key.name === 'backspace' || /^[^\0-\x1f\x7f]/.test(key.text));

/** Typing ends with Enter. A key with no name is a run of text that arrived at once. */
const mayBeInFlight = (key: KeyInput): boolean => isTyping(key) || key.name === 'enter' || key.name === '';

const endsTyping = ({ name, text, shift, alt }: KeyInput): boolean =>
  name === 'enter' ? !shift && !alt : name === 'escape' || (name === '' && /[\r\n]$/.test(text));

/**
 * Keeps keys that were meant for a field from whatever takes its place in the middle of typing, such as a modal,
 * where a space would press a button and a `y` approve. Such keys are dropped until the typist pauses, or does
 * anything but type.
 */
export class TypingGuard {
  readonly #clock: Clock;
  readonly #focused: () => Element | undefined;
  #followed: { readonly modal?: Element | undefined; readonly focused?: Element | undefined } = {};
  #run: Run | undefined;
  #guard: { readonly until: number; readonly hasDropped: boolean } | undefined;
  /** A key that opened a modal may still be down, and repeating. */
  #isKeyOlderThanModal = false;

  constructor(clock: Clock, focused: () => Element | undefined) {
    this.#clock = clock;
    this.#focused = focused;
  }

  /** Notes the topmost modal and the focus after a commit. `isByInput` says that an event caused it. */
  follow(modal: Element | undefined, isByInput: boolean): void {
    const [last, focused] = [this.#followed, this.#focused()];
    if (modal === last.modal && focused === last.focused) return;
    this.#followed = { modal, focused };
    const run = this.#recentRun;
    const hasLeftField = run?.isInField === true && !this.#isInField();
    if (modal !== last.modal) this.#isKeyOlderThanModal = modal !== undefined;
    if (modal && modal !== last.modal) {
      // One that a key opened is no surprise, unless that key was text and the rest has no field to go to.
      this.#setGuard(isByInput ? hasLeftField && run.endsInText : run && (run.isInField || run.length > 1));
    } else if (!modal) this.#setGuard(hasLeftField && !isByInput && !last.modal);
  }

  /** Whether to drop a key. Dropping one starts the pause again. */
  drops(key: KeyInput): boolean {
    if (!this.#guard && !this.#isKeyOlderThanModal) return false;
    if (key.action === 'release' || !mayBeInFlight(key)) return false;
    if (key.action === 'repeat' && this.#isKeyOlderThanModal) return true;
    const now = this.#clock.now();
    if (!this.#guard || now >= this.#guard.until) return false;
    this.#guard = { until: now + PAUSE_MS, hasDropped: true };
    return true;
  }

  /** Notes a key that is about to be delivered. */
  note(key: KeyInput): void {
    this.#isKeyOlderThanModal &&= key.action !== 'press';
    this.#guard = undefined;
    if (endsTyping(key)) this.#run = undefined;
    else if (isTyping(key)) this.#extendRun(key.name ? 1 : key.text.length, true);
    else if (this.#run?.isInField && this.#recentRun) this.#extendRun(0, false);
    else this.#run = undefined;
  }

  /** A paste is typing too: Enter often follows it at once. */
  notePaste(text: string): void {
    this.#extendRun(text.length, true);
  }

  /** The user has pressed a mouse button, and so is looking. */
  stop(): void {
    this.#run = this.#guard = undefined;
  }

  /**
   * For a test driver, in which no time passes between keys: takes the next key as an answer to the modal,
   * unless the typing has already run on into it.
   */
  expectAnswer(): void {
    if (this.#guard?.hasDropped === false) this.stop();
  }

  /** The same for text, which answers only a modal that has a field for it. */
  expectText(): void {
    if (this.#isInField()) this.expectAnswer();
  }

  #isInField(): boolean {
    return this.#focused()?.props['aria-role'] === 'textbox';
  }

  #setGuard(isInterrupted: boolean | undefined): void {
    this.#guard = isInterrupted ? { until: this.#clock.now() + PAUSE_MS, hasDropped: false } : undefined;
  }

  get #recentRun(): Run | undefined {
    return this.#run && this.#clock.now() - this.#run.endedAt < TYPING_MS ? this.#run : undefined;
  }

  #extendRun(added: number, endsInText: boolean): void {
    const length = (this.#recentRun?.length ?? 0) + added;
    this.#run = { endedAt: this.#clock.now(), length, isInField: this.#isInField(), endsInText };
  }
}
