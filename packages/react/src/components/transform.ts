import type { ReactElement, ReactNode } from 'react';
import { useIsScreenReaderEnabled } from '../hooks/use-is-screen-reader-enabled.ts';
import { useHost } from './use-host.ts';

/** The props of `Transform`. */
export interface TransformProps {
  /** What a screen reader says in place of the children. */
  readonly accessibilityLabel?: string;
  /** Gets each line of the children, with its colour escapes, and returns what to show. */
  readonly transform: (children: string, index: number) => string;
  readonly children?: ReactNode;
}

/** Changes the string that its `Text` children make, before it is shown. */
export function Transform({ children, transform, accessibilityLabel }: TransformProps): ReactElement | null {
  const content = useIsScreenReaderEnabled() && accessibilityLabel ? accessibilityLabel : children;
  const element = useHost('ink-text', { transform, children: content }, undefined);
  return content === undefined || content === null ? null : element;
}
