import type { Anchor, DOMElement, Placement } from '@inkpaw/scene';
import type { ReactElement, ReactNode, Ref } from 'react';
import { LayerContext } from '../app/contexts.ts';
import type { BoxProps } from './box.ts';
import { useHost } from './use-host.ts';
import { useOwnRef } from './use-own-ref.ts';
import { withRef } from './with-ref.ts';

/** The props of `Layer`: a box's, and where to put it. */
export interface LayerProps extends Omit<BoxProps, 'position' | 'top' | 'right' | 'bottom' | 'left'> {
  /** The element, ref or point to sit beside. Without one, `placement` is a part of the screen. */
  readonly anchor?: Anchor | null;
  /** `bottom-start` with an anchor and `center` without, by default. It flips to stay on screen. */
  readonly placement?: Placement;
  /** Keeps the pointer, the keys and the focus from everything beneath. */
  readonly modal?: boolean;
  /** Dims everything beneath. A number from 0 to 1 says how far it fades; `true` is 0.5. */
  readonly backdrop?: boolean | number;
  readonly children?: ReactNode;
  readonly ref?: Ref<DOMElement>;
}

/** An opaque box above the rest of the app, which no ancestor clips. Events bubble to where it is declared. */
export const Layer: (props: LayerProps) => ReactElement = /* @__PURE__ */ withRef(function Layer({
  ref,
  children,
  ...props
}) {
  const own = useOwnRef(ref);
  const content = <LayerContext.Provider value={own}>{children}</LayerContext.Provider>;
  return useHost('ink-box', { ...props, isLayer: true, children: content }, own);
});
