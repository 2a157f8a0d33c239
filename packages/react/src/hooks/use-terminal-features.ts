import type { TerminalFeatures } from '@inkpaw/terminal';
import { useSyncExternalStore } from 'react';
import { perApp } from './use-per-app.ts';

const useStore = /* @__PURE__ */ perApp(({ terminal }) => ({
  subscribe: (onChange: () => void) => terminal.watchFeatures(onChange),
  read: () => terminal.features,
}));

/** What the terminal is known to show. The component renders again if the terminal corrects the first guess. */
export function useTerminalFeatures(): TerminalFeatures {
  const { subscribe, read } = useStore();
  return useSyncExternalStore(subscribe, read);
}
