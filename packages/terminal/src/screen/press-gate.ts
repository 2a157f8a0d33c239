import type { Clock, InputEvent } from '@inkpaw/input';
import type { Origin } from './origin.ts';

/** How long input waits for a report: from a terminal that has never sent one, and from one that has. */
const PATIENCE_MS = { silent: 500, answering: 2000 };

type Deliver = (events: InputEvent[]) => void;

/** Focus waits too, since a press that comes right after it only raised the window, and must still look so. */
const needsConfirming = (event: InputEvent): boolean =>
  (event.kind === 'mouse' && event.action === 'press') || (event.kind === 'focus' && event.focused);

/**
 * Holds a press back until the terminal confirms that the frame is where the app thinks, so that a click
 * goes to what the user saw, or nowhere. What follows the press waits too, to keep its order.
 */
export class PressGate {
  /** The events being delivered include a press that was not confirmed, so they get no origin. */
  isRefusing = false;
  readonly #clock: Clock;
  readonly #origin: Origin;
  readonly #confirm: (done: (isThere: boolean) => void) => boolean;
  #held: InputEvent[] | undefined;
  #hasWaitedInVain = false;

  /** `confirm` asks the terminal, and returns false if it cannot. */
  constructor(clock: Clock, origin: Origin, confirm: (done: (isThere: boolean) => void) => boolean) {
    this.#clock = clock;
    this.#origin = origin;
    this.#confirm = confirm;
  }

  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  admit(events: InputEvent[], deliver: Deliver): void {
    if (this.#held) {
      // They come before the report, so it speaks for them too.
      for (const event of events) this.#held.push(event);
      return;
    }
    // Without an origin, the wheel and the pointer wait for one as well.
    const isLost = this.#origin.row === undefined;
    const first = events.findIndex((event) => needsConfirming(event) || (isLost && event.kind === 'mouse'));
    if (first !== 0) deliver(first < 0 ? events : events.slice(0, first));
    if (first >= 0) this.#hold(events.slice(first), deliver);
  }

  #hold(events: InputEvent[], deliver: Deliver): void {
    const origin = this.#origin;
    const { hasAnswered } = origin;
    let isOpen = true;
    const end = (isThere: boolean): void => {
      if (!isOpen) return;
      const held = this.#held ?? events;
      isOpen = false;
      this.#held = undefined;
      cancel();
      this.#release(held, deliver, isThere);
    };
    const cancel = this.#clock.after(hasAnswered ? PATIENCE_MS.answering : PATIENCE_MS.silent, () => {
      this.#hasWaitedInVain = true;
      end(false);
    });
    this.#held = events;
    // After a displacement, the user was looking at a screen that has since been drawn again.
    const isHopeless = origin.isDisplaced || (this.#hasWaitedInVain && !hasAnswered);
    if (isHopeless || !(origin.awaitFirstReport(end) || this.#confirm(end))) end(false);
  }

  #release(events: InputEvent[], deliver: Deliver, isThere: boolean): void {
    this.isRefusing = !isThere;
    try {
      deliver(events);
    } finally {
      this.isRefusing = false;
    }
  }
}
