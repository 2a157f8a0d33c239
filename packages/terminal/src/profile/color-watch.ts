import type { ReplyInput } from '@inkpaw/input';
import type { ColorScheme, TerminalColors } from '../types.ts';
import {
  BACKGROUND,
  readColor,
  readThemeReport,
  schemeFromEnvironment,
  schemeOf,
  UNKNOWN_COLORS,
} from './colors.ts';
import { isGnuScreen } from './identity.ts';
import type { ProfileParts } from './profile-parts.ts';
import { Watched } from './watched.ts';

/** How long the first frame waits for the colours, so that it is not drawn in the wrong scheme. */
const FIRST_FRAME_WAIT_MS = 50;

/**
 * The terminal's colours. They are asked for while something watches them and input is read, and again
 * whenever they may have changed: on a report of mode 2031, when the window regains the focus, and when
 * reading starts again.
 */
export class ColorWatch {
  readonly #parts: ProfileParts;
  readonly #override: ColorScheme | undefined;
  readonly #colors: Watched<TerminalColors>;
  readonly #onWaitOver: () => void;
  /** From `COLORFGBG` or mode 2031, for a terminal that does not give its background. */
  #hint: ColorScheme | undefined;
  #foreground: string | undefined;
  #background: string | undefined;
  /** `stale`: the colours may have changed since the open question was asked. */
  #question: 'none' | 'open' | 'stale' = 'none';
  #mayDelayFrame: boolean;
  #wait: { done: Promise<void>; end(): void } | undefined;

  constructor(parts: ProfileParts, override: ColorScheme | undefined, onWaitOver: () => void) {
    this.#parts = parts;
    this.#override = override;
    this.#onWaitOver = onWaitOver;
    this.#hint = schemeFromEnvironment(parts.can.env);
    this.#mayDelayFrame = override === undefined;
    this.#colors = new Watched<TerminalColors>({ ...UNKNOWN_COLORS, scheme: override ?? this.#hint });
  }

  get colors(): TerminalColors {
    return this.#colors.value;
  }

  /** Set while the first frame should wait, and resolves when it no longer should. */
  get firstAnswer(): Promise<void> | undefined {
    return this.#wait?.done;
  }

  watch(onChange: () => void): () => void {
    const isFirst = !this.#colors.isWatched;
    const unwatch = this.#colors.watch(onChange);
    if (isFirst && this.#question === 'none') this.refresh();
    return () => {
      unwatch();
      // React runs an effect's cleanup just before the effect that replaces it.
      queueMicrotask(() => this.#setModes());
    };
  }

  /** A frame has been drawn, so holding the next one back would spare no flash. */
  stopDelaying(): void {
    this.#mayDelayFrame = false;
    this.#wait?.end();
  }

  /** The colours may have changed. */
  refresh(): void {
    const { asker, output } = this.#parts;
    if (!this.#isWanted || !asker.canAsk) return;
    if (this.#question !== 'none') {
      this.#question = 'stale';
      return;
    }
    this.#question = 'open';
    // A terminal may report its theme as soon as the mode is set, and the answer then comes after that.
    this.#setModes();
    output.write(asker.ask(BACKGROUND, (background) => this.#takeAnswer(background)));
    if (this.#mayDelayFrame) this.#delayFrame();
  }

  /** Takes a sequence that answers no open question. A late colour still counts. */
  hear(reply: ReplyInput): void {
    const reported = readThemeReport(reply);
    this.#hint = reported ?? this.#hint;
    this.#foreground = readColor(reply, 'foreground') ?? this.#foreground;
    this.#background = readColor(reply, 'background') ?? this.#background;
    if (reported) this.refresh();
    // Otherwise the two colours change together, with the answer.
    if (this.#question === 'none' || !this.#background) this.#publish();
  }

  /** GNU Screen passes the question on and answers later ones first, so the answer could reach the shell. */
  get #isWanted(): boolean {
    return this.#colors.isWatched && !isGnuScreen(this.#parts.can.env);
  }

  #takeAnswer(background: string | undefined): void {
    const isStale = this.#question === 'stale';
    this.#question = 'none';
    this.#background = background ?? this.#background;
    if (!this.#parts.asker.canAsk) return;
    this.#publish();
    this.#setModes();
    this.stopDelaying();
    if (isStale) this.refresh();
  }

  #publish(): void {
    const background = this.#background;
    const scheme = this.#override ?? (background ? schemeOf(background) : this.#hint);
    this.#colors.set({ scheme, foreground: background && this.#foreground, background });
  }

  #setModes(): void {
    const isWanted = this.#isWanted;
    this.#parts.modes.set({ themeReports: isWanted, focusReports: isWanted && Boolean(this.#background) });
  }

  #delayFrame(): void {
    this.#mayDelayFrame = false;
    let resolve = (): void => {};
    const done = new Promise<void>((fulfil) => {
      resolve = fulfil;
    });
    const end = (): void => {
      cancelTimer();
      this.#wait = undefined;
      this.#onWaitOver();
      resolve();
    };
    const cancelTimer = this.#parts.clock.after(FIRST_FRAME_WAIT_MS, end);
    this.#wait = { done, end };
  }
}
