import type { BoxOnlyProps, CommonProps, DOMElement, Styles } from '@inkpaw/scene';
import { type ForwardRefExoticComponent, forwardRef, type ReactNode, type RefAttributes } from 'react';
import { useHost } from './use-host.ts';

/** The props of `Box`. */
export type BoxProps = Omit<Styles, 'textWrap'> & CommonProps & BoxOnlyProps;

type Props = BoxProps & { readonly children?: ReactNode };

/** A flexbox container, like a `<div style="display: flex">`. */
export const Box: ForwardRefExoticComponent<Props & RefAttributes<DOMElement>> = forwardRef<
  DOMElement,
  Props
>((props, ref) => useHost('ink-box', props, ref));
Box.displayName = 'Box';
