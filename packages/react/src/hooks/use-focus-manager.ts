import { perApp } from './use-per-app.ts';
import { useRuntime } from './use-runtime.ts';
import { useWatched } from './use-watched.ts';

interface FocusControls {
  /** Lets Tab and the mouse move the focus again. */
  enableFocus: () => void;
  /** Takes the focus away, and stops Tab and the mouse from moving it. */
  disableFocus: () => void;
  focusNext: () => void;
  focusPrevious: () => void;
  /** Focuses the component with this id, if there is one. */
  focus: (id: string) => void;
}

export const useFocusControls: () => FocusControls = perApp(({ scene: { focus } }) => ({
  enableFocus: () => focus.setEnabled(true),
  disableFocus: () => focus.setEnabled(false),
  focusNext: () => focus.step(1),
  focusPrevious: () => focus.step(-1),
  focus: (id: string) => focus.focus(id),
}));

/** Moves the focus, and tells who has it. */
export function useFocusManager(): FocusControls & { activeId: string | undefined } {
  const { focus } = useRuntime().scene;
  return { ...useFocusControls(), activeId: useWatched(focus.changes, () => focus.activeId) };
}
