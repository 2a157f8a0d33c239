import { useEffect } from 'react';
import { perApp } from './use-per-app.ts';
import { useRuntime } from './use-runtime.ts';

/** Shows a desktop notification. The text is shown as one line, and cut after 500 characters. */
export type Notify = (message: string, options?: { readonly title?: string | undefined }) => void;

function checkText(name: string, text: unknown): void {
  if (typeof text !== 'string')
    throw new TypeError(`A notification's ${name} must be a string, not ${typeof text}.`);
}

const useNotifier = /* @__PURE__ */ perApp<Notify>(({ terminal }) => (message, { title = '' } = {}) => {
  checkText('message', message);
  checkText('title', title);
  terminal.notify(message, title);
});

/** Sends desktop notifications through the terminal. They are dropped where it is not known to have them. */
export function useNotify(): Notify {
  const { terminal } = useRuntime();
  // Learns which terminal this is in good time: a notification is often an app's last act.
  useEffect(() => terminal.watchFeatures(() => {}), [terminal]);
  return useNotifier();
}
