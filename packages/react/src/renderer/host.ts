import type { HostProps } from '@inkpaw/scene';
import type { ComponentType, ElementType, ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { HostType } from './host-config.ts';

/** The scene's two elements for JSX, where the components cannot be imported. */
export const HostBox = 'ink-box' as unknown as ComponentType<HostProps>;
export const HostText = 'ink-text' as unknown as ComponentType<HostProps>;

/** An element of the scene. Unlike `createElement`, this does not copy the props. */
export function host(type: HostType, props: HostProps & { readonly ref?: unknown }): ReactElement {
  // In development React hides a `key` getter on the props of a keyed element, and warns if it comes back.
  return jsx(type as ElementType, 'key' in props ? { ...props } : props);
}
