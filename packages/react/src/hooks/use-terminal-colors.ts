import type { TerminalColors } from '@inkpaw/terminal';
import { useSyncExternalStore } from 'react';
import { perApp } from './use-per-app.ts';

const useStore = /* @__PURE__ */ perApp(({ terminal }) => ({
  subscribe: (onChange: () => void) => terminal.watchColors(onChange),
  read: () => terminal.colors,
}));

/**
 * The terminal's default colours, and whether it is dark or light. The component renders again when they change.
 * Only an app that reads keys or the mouse asks the terminal; any other knows at most the scheme.
 */
export function useTerminalColors(): TerminalColors {
  const { subscribe, read } = useStore();
  return useSyncExternalStore(subscribe, read);
}
