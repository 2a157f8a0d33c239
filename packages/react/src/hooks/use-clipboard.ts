import { perApp } from './use-per-app.ts';

/** Copies through the terminal (OSC 52), which works over SSH. No terminal says whether it complied. */
export const useClipboard: () => { readonly copy: (text: string) => void } = perApp(({ terminal }) => ({
  copy: (text: string) => terminal.copy(text),
}));
