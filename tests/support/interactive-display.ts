import { setTimeout as delay } from 'node:timers/promises';
import { Display, type DisplayOptions, type Point } from './display.ts';

/** Text on the screen (its first cell), or a cell. */
export type Target = string | Point;

/** Text that the screen shows, or a function that neither throws nor returns `false`. */
export type Condition = string | RegExp | (() => unknown);

export interface PointerOptions {
  button?: 'left' | 'middle' | 'right';
  shift?: boolean;
  alt?: boolean;
  ctrl?: boolean;
}

export interface InteractiveOptions extends DisplayOptions {
  /** Whether queries such as the cursor position are answered. On by default. */
  replies?: boolean;
}

const BUTTON_CODES = { left: 0, middle: 1, right: 2 };
const WHEEL_CODES = { up: 64, down: 65, left: 66, right: 67 };
const NO_BUTTON = 3;
const MOTION = 32;
const WAIT_LIMIT_MS = 30_000;
const POLL_MS = 5;

function modifierBits({ shift, alt, ctrl }: PointerOptions): number {
  return (shift ? 4 : 0) | (alt ? 8 : 0) | (ctrl ? 16 : 0);
}

/**
 * A display with a keyboard and a mouse. As in a real terminal, a mouse action is reported only if the
 * program has asked for that kind: wait for `waitForMouse()` before the first one.
 */
export abstract class InteractiveDisplay extends Display {
  #heldButton = NO_BUTTON;

  constructor(options: InteractiveOptions = {}) {
    super(options);
    if (options.replies ?? true) this.xterm.onData((reply) => this.reply(reply));
  }

  /** Sends bytes to the program, as typing does. */
  abstract send(data: string | Uint8Array): void;

  protected abstract reply(data: string): void;

  /** Pastes text, in brackets if the program asked for them. */
  paste(text: string): void {
    this.send(this.modes().bracketedPaste ? `\x1b[200~${text}\x1b[201~` : text);
  }

  mouseDown(target: Target, options: PointerOptions = {}): void {
    this.#heldButton = BUTTON_CODES[options.button ?? 'left'];
    this.#report(this.#heldButton | modifierBits(options), target);
  }

  mouseUp(target: Target, options: PointerOptions = {}): void {
    this.#heldButton = NO_BUTTON;
    this.#report(BUTTON_CODES[options.button ?? 'left'] | modifierBits(options), target, 'm');
  }

  click(target: Target, options?: PointerOptions): void {
    const point = this.#locate(target);
    this.mouseDown(point, options);
    this.mouseUp(point, options);
  }

  /** Moves the pointer, with whichever button is held. */
  hover(target: Target, options: PointerOptions = {}): void {
    const { mouse } = this.modes();
    if (mouse === 'any' || (mouse === 'drag' && this.#heldButton !== NO_BUTTON)) {
      this.#report(this.#heldButton | MOTION | modifierBits(options), target);
    }
  }

  /** Presses, crosses every cell of the straight line, and releases. */
  drag(from: Target, to: Target, options?: PointerOptions): void {
    const start = this.#locate(from);
    const end = this.#locate(to);
    const steps = Math.max(Math.abs(end.x - start.x), Math.abs(end.y - start.y));
    this.mouseDown(start, options);
    for (let step = 1; step <= steps; step++) {
      const along = (axis: keyof Point): number =>
        Math.round(start[axis] + ((end[axis] - start[axis]) * step) / steps);
      this.hover({ x: along('x'), y: along('y') }, options);
    }
    this.mouseUp(end, options);
  }

  wheel(target: Target, direction: keyof typeof WHEEL_CODES, steps = 1): void {
    const point = this.#locate(target);
    for (let step = 0; step < steps; step++) this.#report(WHEEL_CODES[direction], point);
  }

  /** Resolves once the condition holds between two frames. Fails with the screen in its message. */
  async waitFor(condition: Condition, limitMs = WAIT_LIMIT_MS): Promise<void> {
    const deadline = performance.now() + limitMs;
    let cause: unknown;
    for (;;) {
      try {
        if (!this.modes().synchronizedOutput && (await this.#holds(condition))) return;
      } catch (error) {
        cause = error;
      }
      if (performance.now() > deadline) throw this.failure(`Gave up waiting for ${condition}`, cause);
      await delay(POLL_MS);
    }
  }

  /** Resolves once the program has turned mouse tracking on. */
  waitForMouse(): Promise<void> {
    return this.waitFor(() => this.modes().mouse !== 'none');
  }

  async #holds(condition: Condition): Promise<boolean> {
    if (typeof condition === 'function') return (await condition()) !== false;
    return typeof condition === 'string' ? this.text().includes(condition) : condition.test(this.text());
  }

  #locate(target: Target): Point {
    return typeof target === 'string' ? this.find(target) : target;
  }

  #report(code: number, target: Target, final = 'M'): void {
    const { x, y } = this.#locate(target);
    const { mouse, sgrMouse } = this.modes();
    if (mouse === 'none') return;
    if (sgrMouse) {
      this.send(`\x1b[<${code};${x + 1};${y + 1}${final}`);
    } else {
      const legacyCode = final === 'm' ? code | NO_BUTTON : code;
      this.send(Uint8Array.of(0x1b, 0x5b, 0x4d, legacyCode + 32, x + 33, y + 33));
    }
  }
}
