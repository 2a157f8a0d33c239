import { useContext } from 'react';
import { MouseSettingsContext } from '../contexts.ts';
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

const useSwitches = perApp((app) => ({
  enable: () => app.allowMouse(true),
  disable: () => app.allowMouse(false),
}));

/** Turns the mouse off and on for the whole app. */
export function useMouseControl(): MouseControl {
  const app = useRuntime();
  const isOn = useWatched(app.mouseControlWatchers, () => app.isMouseOn);
  const isEnabled = (useContext(MouseSettingsContext)?.enabled ?? true) && isOn;
  return { isSupported: app.terminal.isMouseSupported, isEnabled, ...useSwitches() };
}
