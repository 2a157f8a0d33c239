import { type ReactElement, useMemo } from 'react';
import { host } from '../renderer/host.ts';

/** The props of `Newline`. */
export interface NewlineProps {
  /** How many line breaks; 1 by default. */
  readonly count?: number;
}

/** A line break inside `Text`. */
export function Newline({ count = 1 }: NewlineProps): ReactElement {
  const breaks = Number.isFinite(count) ? Math.max(0, count) : 0;
  return useMemo(() => host('ink-text', { children: '\n'.repeat(breaks) }), [breaks]);
}
