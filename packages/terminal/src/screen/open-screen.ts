import type { InputEvent } from '@inkpaw/input';
import { watchOtherWriters } from '../other-writers.ts';
import { watchStrayCalls } from '../stray-calls.ts';
import { listen } from '../streams/listen.ts';
import { LiveScreen } from './live-screen.ts';
import type { OpenScreen, ScreenParts } from './screen.ts';
import { TextScreen } from './text-screen.ts';

/** The screen for the terminal's mode. It watches for other writers until it is closed. */
export function openScreen(parts: ScreenParts): OpenScreen {
  const { options, can, outputs, questions, modes } = parts;
  if (can.mode === 'debug' || can.mode === 'piped') {
    return Object.assign(new TextScreen(can, outputs), {
      admit: (events: InputEvent[], deliver: (events: InputEvent[]) => void) => deliver(events),
      trackingChanged() {},
      resized() {},
      catchUp() {},
      async drawn() {},
    });
  }
  let held: (() => void)[] | undefined;
  let hasAskedIdentity = false;
  const askCursor = (): string => {
    if (!modes.isTracking) return '';
    const identity = hasAskedIdentity
      ? ''
      : questions.identity((replies) => {
          for (const reply of replies) live.identify(reply);
        });
    hasAskedIdentity = true;
    held ??= [];
    return (
      identity +
      questions.cursor((at) => {
        const waiting = held ?? [];
        held = undefined;
        if (at) live.locate(at.y);
        if (live.originRow !== undefined) parts.ready();
        for (const deliver of waiting) deliver();
      })
    );
  };
  const others = watchOtherWriters(can, options.stdin, () => live);
  const live: LiveScreen = new LiveScreen({
    ...parts,
    scrollbackDelay: options.scrollbackDelay,
    others,
    askCursor,
  });
  const subscriptions = [others.close, ...(can.hasModes ? watchStrayCalls(options, live, modes) : [])];
  if (can.hasJobControl && can.mode === 'inline')
    subscriptions.push(listen(process, 'SIGCHLD', () => live.doubt()));
  const close = live.close.bind(live);
  return Object.assign(live, {
    admit(events: InputEvent[], deliver: (events: InputEvent[]) => void) {
      if (held && (held.length > 0 || events.some(({ kind }) => kind === 'mouse')))
        held.push(() => deliver(events));
      else deliver(events);
    },
    trackingChanged: () => (modes.isTracking ? live.findOrigin() : live.dropOrigin()),
    async drawn() {},
    close(restoreModes: () => void) {
      close(restoreModes);
      for (const unsubscribe of subscriptions) unsubscribe();
    },
  });
}
