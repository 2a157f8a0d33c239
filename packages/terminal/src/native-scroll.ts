import { type InputEvent, isModifierKey } from '@inkpaw/input';
import type { ModeKeeper } from './modes/mode-keeper.ts';
import type { OpenScreen } from './screen/screen.ts';

/** Whether a terminal that has been scrolled back shows the app again after this. */
const returnsToBottom = (event: InputEvent): boolean =>
  event.kind === 'paste' || (event.kind === 'key' && event.action !== 'release' && !isModifierKey(event));

/** Lends the wheel to the terminal, by turning tracking off from an unused step until the next key. */
export class NativeScroll {
  readonly #modes: ModeKeeper;
  readonly #screen: OpenScreen;

  constructor(modes: ModeKeeper, screen: OpenScreen) {
    this.#modes = modes;
    this.#screen = screen;
  }

  releaseWheel(): void {
    if (this.#modes.isTracking) this.#pauseTracking(true);
  }

  /** Takes each event in order, and says whether the app should get it. */
  admits(event: InputEvent): boolean {
    if (!this.#modes.isTrackingPaused) return true;
    if (returnsToBottom(event)) this.#pauseTracking(false);
    // A report that was on its way may be about a view that has scrolled since.
    return event.kind !== 'mouse';
  }

  #pauseTracking(isPaused: boolean): void {
    this.#modes.pauseTracking(isPaused);
    this.#screen.trackingChanged();
  }
}
