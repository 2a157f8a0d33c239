import { questionFor } from '../input/questions.ts';
import type { Progress } from '../modes/sequences.ts';
import type { CellSize, TerminalFeatures } from '../types.ts';
import { type Abilities, abilitiesOf } from './abilities.ts';
import { type Identity, identityFromEnvironment, NAME_AND_VERSION } from './identity.ts';
import { encodeNotification } from './notifications.ts';
import type { ProfileParts } from './profile-parts.ts';
import { Watched } from './watched.ts';
import { xCursorName } from './x-cursor-names.ts';

const CELL_SIZE = /* @__PURE__ */ questionFor('\x1b[16t', /^\x1b\[6;([1-9]\d*);([1-9]\d*)t$/);

/** Ghostty hides progress that has not been sent again for 15 seconds. */
const GHOSTTY_PROGRESS_MS = 5000;
const MOST_UNSENT = 16;

/**
 * What differs from one terminal program to the next. The environment gives a first guess at which one this is.
 * Once something depends on it and input is read, the terminal is asked, and its own word replaces the guess.
 */
export class FeatureWatch {
  readonly #parts: ProfileParts;
  #known: { identity: Identity; abilities: Abilities } | undefined;
  #features: Watched<TerminalFeatures> | undefined;
  #cellSize: CellSize | undefined;
  #question: 'unwanted' | 'wanted' | 'open' | 'closed' = 'unwanted';
  /** Notifications that wait to learn how the terminal takes them. A silent one never lets them go. */
  readonly #unsent: (() => void)[] = [];
  #pointerShape: string | undefined;
  #progress: Progress | undefined;
  #cancelRepeat: (() => void) | undefined;

  constructor(parts: ProfileParts) {
    this.#parts = parts;
  }

  get features(): TerminalFeatures {
    return this.#watched.value;
  }

  get cellSize(): CellSize | undefined {
    return this.#cellSize;
  }

  watch(onChange: () => void): () => void {
    this.#want();
    return this.#watched.watch(onChange);
  }

  /** Asks what the terminal is, if that is wanted and can now be done. */
  refresh(): void {
    const { asker, output } = this.#parts;
    if (this.#question !== 'wanted' || !asker.canAsk) return;
    this.#question = 'open';
    output.write(asker.ask(NAME_AND_VERSION, (identity) => this.#takeAnswer(identity)));
  }

  notify(message: string, title: string | undefined): void {
    const { can, output } = this.#parts;
    const send = (): void => {
      const protocol = this.#terminal.abilities.notifications;
      if (protocol && can.hasModes) output.write(encodeNotification(protocol, message, title));
    };
    this.#want();
    const mustWait = this.#question === 'open' && !this.#terminal.abilities.notifications;
    if (!mustWait) send();
    else if (this.#unsent.length < MOST_UNSENT) this.#unsent.push(send);
  }

  setPointerShape(shape: string | undefined): void {
    this.#pointerShape = shape;
    if (shape !== undefined) this.#want();
    this.#setModes();
  }

  setProgress(progress: Progress | undefined): void {
    const inHundredths = (share: number): number => Math.round(Math.min(1, Math.max(0, share)) * 100) / 100;
    if (typeof progress !== 'number') this.#progress = progress;
    else this.#progress = Number.isNaN(progress) ? 'busy' : inHundredths(progress);
    if (progress !== undefined) this.#want();
    this.#setModes();
  }

  close(): void {
    this.#progress = undefined;
    this.#cancelRepeat?.();
  }

  /** Worked out on first use, since it can take reading a file. */
  get #terminal(): { identity: Identity; abilities: Abilities } {
    if (this.#known) return this.#known;
    const identity = identityFromEnvironment(this.#parts.can.env);
    this.#known = { identity, abilities: abilitiesOf(identity) };
    return this.#known;
  }

  get #watched(): Watched<TerminalFeatures> {
    this.#features ??= new Watched(this.#currentFeatures());
    return this.#features;
  }

  #currentFeatures(): TerminalFeatures {
    const { can } = this.#parts;
    const { hyperlinks, images } = this.#terminal.abilities;
    const colorLevel = can.isColorless ? 0 : can.colorLevel;
    const forced = can.env.FORCE_HYPERLINK;
    return {
      colorLevel,
      hyperlinks: forced ? forced !== '0' : hyperlinks && can.hasModes,
      // A placeholder names its picture by its colour.
      images: images && can.hasModes && colorLevel >= 2,
    };
  }

  #want(): void {
    if (this.#question === 'unwanted') this.#question = 'wanted';
    this.refresh();
  }

  #takeAnswer(identity: Identity | undefined): void {
    const { asker, output } = this.#parts;
    this.#question = identity || asker.canAsk ? 'closed' : 'wanted';
    if (identity) this.#known = { identity, abilities: abilitiesOf(identity) };
    for (const send of this.#unsent.splice(0)) send();
    if (!asker.canAsk) return;
    this.#setModes();
    this.#watched.set(this.#currentFeatures());
    if (this.features.images) output.write(asker.ask(CELL_SIZE, (match) => this.#takeCellSize(match)));
  }

  #takeCellSize(match: RegExpExecArray | undefined): void {
    if (!match) return;
    this.#cellSize = { width: Number(match[2]), height: Number(match[1]) };
    this.#watched.announce();
  }

  #setModes(): void {
    const shape = this.#pointerShape;
    const { identity, abilities } = this.#terminal;
    const progress = abilities.progress ? this.#progress : undefined;
    this.#parts.modes.set({
      pointerShape: shape && identity.name === 'xterm' ? xCursorName(shape) : shape,
      progress,
    });
    this.#cancelRepeat?.();
    if (progress !== undefined && identity.name === 'ghostty') this.#repeatProgress();
  }

  #repeatProgress(): void {
    const { clock, modes } = this.#parts;
    const repeat = (): void => {
      modes.repeatProgress();
      this.#repeatProgress();
    };
    this.#cancelRepeat = clock.after(GHOSTTY_PROGRESS_MS, repeat, { keepsAlive: false });
  }
}
