import { contains } from '@inkpaw/cells';
import { encodeMouse, type InputEvent, type MouseInput } from '@inkpaw/input';
import type { Frame, Terminal, Tracking } from '@inkpaw/react/internal';
import { clientRect } from '@inkpaw/scene';
import { isReported } from '../actions.ts';
import { childElements } from '../elements.ts';
import type { Window } from '../window.ts';
import { bindingOf } from './binding.ts';
import { compose, type Panel } from './compose.ts';
import { override } from './override.ts';
import { subjectOf } from './subject.ts';
import type { LiveAppListener, Overlay } from './types.ts';

const NO_OVERLAY: Overlay = { panel: undefined, side: 'bottom', tints: [], tracking: 'off' };
const LEVELS: readonly Tracking[] = ['off', 'buttons', 'drags', 'motion'];

/**
 * A real terminal that an app shares with a tool without knowing. The tool's panel is another app, so the
 * two have their own layout, focus and layers, and only their cells are joined:
 *
 *     app ── frame ──┐                    ┌── the rest ───── app
 *                    ├─ terminal ─ input ─┤
 *     tool ─ overlay ┘                    └── what it takes ─ tool
 */
export class SharedTerminal {
  /** What the app is given. */
  readonly forApp: Terminal;
  listener: LiveAppListener | undefined;
  readonly #real: Terminal;
  readonly #window: Window;
  #overlay = NO_OVERLAY;
  #frozen: Frame | undefined;
  #appTracking: Tracking = 'off';
  #appHolds = 0;
  /** Who got the press of the button that is held, and so gets the rest of the drag. */
  #mouseOwner: 'panel' | 'other' | undefined;
  #isCleared = false;

  constructor(real: Terminal, window: Window) {
    this.#real = real;
    this.#window = window;
    this.forApp = override(real, {
      present: (frame) => {
        window.frame = frame;
        this.#isCleared = false;
        return this.#present();
      },
      printStatic: (text) => {
        window.print(text);
        real.printStatic(text);
      },
      clear: () => {
        this.#isCleared = true;
        real.clear();
      },
      holdInput: () => this.#countHold(real.holdInput()),
      setTracking: (level) => {
        this.#appTracking = level;
        this.#track();
      },
      suspend: () => {
        this.listener?.suspend(true);
        return real.suspend();
      },
      resume: () => {
        real.resume();
        this.listener?.suspend(false);
      },
      close: () => {
        // The last frame stays on the user's screen.
        if (!this.#isCleared) this.show(NO_OVERLAY);
        return real.close();
      },
    });
    if (real.isRawModeSupported) real.holdInput();
  }

  get firstRow(): number {
    return Math.max(0, this.#frame.buffer.height - this.#real.rows);
  }

  show(overlay: Overlay): void {
    this.#overlay = overlay;
    this.#track();
    if (!this.#real.isBusy) this.#present();
  }

  freeze(isFrozen: boolean): void {
    const { buffer } = this.#frame;
    // The painter draws every frame into the same buffer.
    this.#frozen = isFrozen ? { buffer: compose(buffer, buffer.width, []), cursor: undefined } : undefined;
  }

  /** Offers an event to the tool, and returns whether the app should get it. */
  admits(event: InputEvent): boolean {
    if (event.kind === 'mouse') return this.#admitsMouse(event);
    if (event.kind !== 'key' || event.action === 'release') return true;
    const binding = bindingOf(event);
    if (this.listener?.key(binding)) return false;
    if (this.#appHolds > 0 || this.#appTracking !== 'off') return true;
    // Only the tool has asked for raw mode, which must not cost the app its signals.
    if (binding === 'ctrl+c') process.kill(process.pid, 'SIGINT');
    else if (binding === 'ctrl+z') this.#real.stop();
    return false;
  }

  get #frame(): Frame {
    return this.#frozen ?? this.#window.frame;
  }

  /** Under an inline app while the window has room, and otherwise over its first or last rows. */
  get #panel(): Panel | undefined {
    const { panel, side } = this.#overlay;
    const subject = panel && subjectOf(panel);
    const [box] = subject ? childElements(subject.app.scene.root) : [];
    if (!subject || !box) return undefined;
    const area = clientRect(box);
    const { rows, mode } = this.#real;
    const { height } = this.#frame.buffer;
    const lowest = Math.max(0, Math.max(height, rows) - area.height);
    const isUnder = mode === 'inline' && height <= lowest;
    return {
      buffer: subject.window.frame.buffer,
      area,
      top: isUnder ? height : side === 'top' ? this.firstRow : lowest,
    };
  }

  #present(): number {
    const [frame, panel, { tints }] = [this.#frame, this.#panel, this.#overlay];
    if (!panel && tints.length === 0) return this.#real.present(frame);
    const buffer = compose(frame.buffer, this.#real.columns, tints, panel);
    const { cursor } = frame;
    const isCovered = cursor && panel && contains({ ...panel.area, y: panel.top }, cursor.x, cursor.y);
    return this.#real.present({ buffer, cursor: isCovered ? undefined : cursor });
  }

  #track(): void {
    const level = Math.max(LEVELS.indexOf(this.#appTracking), LEVELS.indexOf(this.#overlay.tracking));
    this.#real.setTracking(LEVELS[level] ?? 'off');
  }

  #countHold(release: () => void): () => void {
    let isHeld = true;
    this.#appHolds++;
    return () => {
      if (isHeld) this.#appHolds--;
      isHeld = false;
      release();
    };
  }

  #admitsMouse(event: MouseInput): boolean {
    const { originRow } = this.#real;
    if (originRow === undefined) return true;
    const [panel, y] = [this.#panel, event.y - originRow];
    const isOnPanel = panel && contains({ ...panel.area, y: panel.top }, event.x, y);
    if (event.action === 'press' || event.button === 'none') this.#mouseOwner = undefined;
    const owner = this.#mouseOwner ?? (isOnPanel ? 'panel' : 'other');
    if (event.action === 'press' || event.action === 'release')
      this.#mouseOwner = event.action === 'press' ? owner : undefined;
    if (owner === 'other' || !panel)
      return !this.listener?.pointer(event.action, event.x, y) && isReported(event, this.#appTracking);
    const bytes = encodeMouse({ ...event, y: Math.max(0, y - panel.top + panel.area.y) });
    // Another app must not handle input inside this one's event.
    queueMicrotask(() => void this.#overlay.panel?.write(bytes));
    return false;
  }
}
