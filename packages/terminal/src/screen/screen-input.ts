import type { ScreenDiff } from '@inkpaw/cells';
import type { InputEvent } from '@inkpaw/input';
import type { Origin } from './origin.ts';
import type { Presenter } from './presenter.ts';
import { PressGate } from './press-gate.ts';
import type { ScreenParts } from './screen.ts';

/** What a screen's input is made from. */
export interface ScreenInputParts extends Pick<ScreenParts, 'can' | 'clock'> {
  readonly origin: Origin;
  readonly presenter: Presenter;
  readonly diff: ScreenDiff;
  /** Asks whether the cursor is where the last frame left it. False if that cannot be asked. */
  confirm(done: (isThere: boolean) => void): boolean;
}

/** Makes mouse events speak of what the user sees, in the frame's own cells. */
export class ScreenInput {
  readonly #parts: ScreenInputParts;
  readonly #gate: PressGate;

  constructor(parts: ScreenInputParts) {
    this.#parts = parts;
    this.#gate = new PressGate(parts.clock, parts.origin, parts.confirm);
  }

  /** The origin for the events that are being delivered. */
  get originRow(): number | undefined {
    return this.#gate.isRefusing ? undefined : this.#parts.presenter.originRow;
  }

  admit(events: InputEvent[], toApp: (events: InputEvent[]) => void): void {
    const { can, origin, presenter } = this.#parts;
    const deliver = (admitted: InputEvent[]): void =>
      toApp(admitted.map((event) => this.#inFrameColumns(event)));
    // A full-screen frame needs no report to be found, and only a visible cursor lets another's line scroll it.
    const mayHaveMoved = can.mode === 'inline' || (presenter.showsCursor && origin.row !== undefined);
    if (this.#gate.isHolding || (origin.isWatched && mayHaveMoved)) this.#gate.admit(events, deliver);
    else deliver(events);
  }

  /** In a row whose letters the terminal drew wider than the layout, the pointer is over an earlier cell. */
  #inFrameColumns(event: InputEvent): InputEvent {
    if (event.kind !== 'mouse') return event;
    const x = this.#parts.diff.bufferColumn(event.x, event.y - (this.originRow ?? 0));
    return x === event.x ? event : { ...event, x };
  }
}
