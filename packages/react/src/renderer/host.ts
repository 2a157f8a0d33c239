import type { HostProps } from '@inkpaw/scene';
import type { ElementType, ReactElement, Ref } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { HostType } from './host-config.ts';

/** An element of the scene. Unlike `createElement`, this does not copy the props. */
export function host(
  type: HostType,
  props: HostProps & { readonly ref?: Ref<never> | unknown },
): ReactElement {
  return jsx(type as ElementType, props);
}
