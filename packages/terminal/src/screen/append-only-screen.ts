import type { InputEvent } from '@inkpaw/input';

/** What the screens that only ever add text have in common: what has been written stays where it is. */
export abstract class AppendOnlyScreen {
  readonly isBusy = false;

  admit(events: InputEvent[], deliver: (events: InputEvent[]) => void): void {
    deliver(events);
  }

  async drawn(): Promise<void> {}
  trackingChanged(): void {}
  resized(): void {}
  catchUp(): void {}
  clear(): void {}
  leave(): void {}
  comeBack(): void {}
}
