import { useContext } from 'react';
import { MouseSettingsContext } from '../app/contexts.ts';
import { perApp } from '../hooks/use-per-app.ts';
import { useRuntime } from '../hooks/use-runtime.ts';
import { useWatched } from '../hooks/use-watched.ts';

/** What `useMouseControl` returns. */
export interface MouseControl {
  /** The app is on a terminal, and neither `mouse: false` nor `INKPAW_MOUSE=0` forbids the mouse. */
  readonly isSupported: boolean;
  readonly isEnabled: boolean;
  readonly enable: () => void;
  /** Gives the wheel and text selection back to the terminal. */
  readonly disable: () => void;
}

const useSwitches = perApp(({ input, frames }) => {
  const allow = (isAllowed: boolean) => (): void => {
    input.allowMouse(isAllowed);
    frames.schedule();
  };
  return { enable: allow(true), disable: allow(false) };
});

/** Turns the mouse off and on for the whole app. */
export function useMouseControl(): MouseControl {
  const app = useRuntime();
  const isOn = useWatched(app.input.changes, () => app.input.isMouseOn);
  const isEnabled = (useContext(MouseSettingsContext)?.enabled ?? true) && isOn;
  return { isSupported: app.terminal.isMouseSupported, isEnabled, ...useSwitches() };
}
