import type { Element } from '@inkpaw/scene';
import { useCallback, useContext } from 'react';
import { LayerContext } from '../app/contexts.ts';

/** A way to ask for the layer that this component is declared in. */
export function useLayer(): () => Element | undefined {
  const layer = useContext(LayerContext);
  return useCallback(() => layer?.current ?? undefined, [layer]);
}
