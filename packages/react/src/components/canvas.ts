import type { CanvasContext, CanvasResolution } from '@inkpaw/cells';
import type { DOMElement } from '@inkpaw/scene';
import type { ReactElement, Ref } from 'react';
import type { BoxProps } from './box.ts';
import { useHost } from './use-host.ts';
import { withRef } from './with-ref.ts';

/** The props of `Canvas`. Its `width` and `height` are cells, as for any box. */
export interface CanvasProps extends BoxProps {
  /** Draws the whole picture on a blank canvas. Runs after each render and each change of size. */
  readonly draw: (context: CanvasContext) => void;
  /** Pixels to a cell: one (`cell`, the default), 1 by 2 (`half-block`) or 2 by 4 (`braille`). */
  readonly resolution?: CanvasResolution;
  readonly ref?: Ref<DOMElement>;
}

/** A box to draw shapes and text in. Mouse events on it say which drawn region they are over. */
export const Canvas: (props: CanvasProps) => ReactElement = /* @__PURE__ */ withRef(function Canvas(props) {
  return useHost('ink-box', { flexShrink: typeof props.width === 'number' ? 0 : 1, ...props }, undefined);
});
