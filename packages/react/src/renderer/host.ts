import type { HostProps } from '@inkpaw/scene';
import { type ComponentType, createElement, type ReactElement } from 'react';
import { BOX, type HostType, TEXT } from './host-config.ts';
import { REACT_MAJOR, react19Internals } from './react-internals.ts';

/** The scene's two elements for JSX, where the components cannot be imported. */
export const HostBox = BOX as unknown as ComponentType<HostProps>;
export const HostText = TEXT as unknown as ComponentType<HostProps>;

const ELEMENT = Symbol.for('react.transitional.element');

/**
 * An element of the scene. Every `Box` and `Text` makes one on every render, so on React 19 it is written
 * out: `createElement` would copy the props, and in development freeze and annotate the element. Only our
 * own reconciler reads it.
 */
export function host(nodeName: HostType, props: HostProps & { readonly ref?: unknown }): ReactElement {
  const type = nodeName === 'ink-box' ? BOX : TEXT;
  if (REACT_MAJOR < 19) return createElement(type, props);
  const owner = react19Internals.A?.getOwner?.() ?? null;
  return { $$typeof: ELEMENT, type, key: null, props, _owner: owner } as ReactElement;
}
