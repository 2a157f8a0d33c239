import { type InputEvent, splitKeys } from '@inkpaw/input';
import type { App } from '@inkpaw/react/internal';
import type { View } from '../locate.ts';
import type { Window } from '../window.ts';

export interface InputListener {
  /** Hears an event just before the app does, with mouse rows counted in the subject's `window`. */
  before(event: InputEvent): void;
  /** The app has drawn its answer. */
  after(): void;
}

/** An app that tools can look at, mounted or live. */
export interface Subject {
  readonly app: App;
  /** What a test would see of it. */
  readonly window: Window;
  readonly view: View;
  readonly inputListeners: Set<InputListener>;
  readonly frameListeners: Set<() => void>;
}

/** By their `TestApp` or `LiveApp`, and by their scene. */
export const subjects = new WeakMap<object, Subject>();

export function subjectOf(key: object): Subject {
  const subject = subjects.get(key);
  if (!subject) throw new TypeError('This app was not started by this copy of inkpaw.');
  return subject;
}

/**
 * Hands events to an app. While someone listens they go one at a time, as a test would send them, so that
 * the listener sees the screen that each one meets.
 */
export function deliver(
  { app, inputListeners }: Subject,
  events: InputEvent[],
  receive: (events: InputEvent[]) => void,
  rowShift = 0,
): void {
  if (inputListeners.size === 0) {
    receive(events);
    return;
  }
  for (const event of events.flatMap((each): InputEvent[] =>
    each.kind === 'key' ? splitKeys(each) : [each],
  )) {
    if (app.hasExited) return;
    app.frames.run('now');
    const heard = event.kind === 'mouse' ? { ...event, y: event.y + rowShift } : event;
    for (const listener of inputListeners) listener.before(heard);
    receive([event]);
    app.frames.run('now');
    for (const listener of inputListeners) listener.after();
  }
}
