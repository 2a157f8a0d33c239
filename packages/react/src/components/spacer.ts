import type { ReactElement } from 'react';
import { useHost } from './use-host.ts';

/** Takes up the free room along its box's main axis. */
export function Spacer(): ReactElement {
  return useHost('ink-box', { flexGrow: 1 }, undefined);
}
